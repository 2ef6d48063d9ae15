from django.db import models


class Tag(models.Model):
    name = models.CharField(max_length=50)

    def __str__(self):
        return self.name


class Product(models.Model):
    name = models.CharField(max_length=100)
    stock = models.IntegerField(default=0)
    released = models.DateField(null=True, blank=True)
    on_sale = models.BooleanField(default=True)
    manual = models.FileField(blank=True)
    tags = models.ManyToManyField(Tag, blank=True)

    def __str__(self):
        return self.name

    def get_absolute_url(self):
        return f'/products/{self.pk}/'


class Photo(models.Model):
    product = models.ForeignKey(Product, on_delete=models.CASCADE)
    caption = models.CharField(max_length=100, blank=True)
    image = models.FileField()


class Download(models.Model):
    """Its file is uploaded ahead of the form, which posts only the stored name."""

    product = models.ForeignKey(Product, on_delete=models.CASCADE)
    stored_name = models.CharField(max_length=100)
