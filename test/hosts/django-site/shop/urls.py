from django.conf import settings
from django.contrib import admin
from django.core.files.storage import default_storage
from django.http import HttpResponse, JsonResponse
from django.urls import path
from django.utils.html import format_html
from django.views.decorators.cache import cache_control
from django.views.decorators.clickjacking import xframe_options_deny
from django.views.static import serve

from .models import Product


# Browsers may keep it, as they may the pages of many sites.
@cache_control(max_age=600)
def product_page(request, pk):
    page = '<!doctype html><html lang="en"><title>{0}</title><body style="font: 18px/1.5 serif; margin: 2em"><h1>{0}</h1><p style="height: 2000px">{1} in stock</p>'
    product = Product.objects.get(pk=pk)
    return HttpResponse(format_html(page, product.name, product.stock))


def upload(request):
    file = request.FILES['Upload']
    return JsonResponse({'id': default_storage.save(file.name, file)})


urlpatterns = [
    path('admin/', admin.site.urls),
    path('products/<int:pk>/', product_page),
    path('unframed/<int:pk>/', xframe_options_deny(product_page)),
    path('upload/', admin.site.admin_view(upload)),
    path('static/<path:path>', serve, {'document_root': settings.STATIC_ROOT}),
    path('favicon.ico', lambda request: HttpResponse(status=204)),
]
