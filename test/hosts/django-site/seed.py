from datetime import date

import django

django.setup()

from django.contrib.auth.models import User
from shop.models import Product, Tag

User.objects.create_superuser('editor', password='secret')
Tag.objects.bulk_create(Tag(name=name) for name in ['Oak', 'Steel', 'Wool'])
Product.objects.bulk_create(
    Product(name=f'Product {n}', stock=200 - n, released=date(2020, 3, n % 28 + 1)) for n in range(1, 91)
)
