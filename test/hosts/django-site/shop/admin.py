from django import forms
from django.contrib import admin
from django.utils.html import format_html

from .models import Download, Photo, Product


class UploadWidget(forms.Widget):
    def render(self, name, value, attrs=None, renderer=None):
        return format_html(
            '<cms-upload-field id="{0}" name="{1}" value-name="{1}" url="/upload/" label="Download">'
            '<input type="hidden" name="{1}" value="{2}"></cms-upload-field>',
            attrs['id'], name, value or '',
        )


class PhotoInline(admin.TabularInline):
    model = Photo
    extra = 0


class DownloadInline(admin.TabularInline):
    model = Download
    extra = 0
    form = forms.modelform_factory(Download, fields='__all__', widgets={'stored_name': UploadWidget})


@admin.register(Product)
class ProductAdmin(admin.ModelAdmin):
    list_display = ['name', 'stock', 'released', 'on_sale']
    list_editable = ['stock', 'released']
    list_filter = ['on_sale']
    list_per_page = 40
    search_fields = ['name']
    ordering = ['id']
    filter_horizontal = ['tags']
    inlines = [PhotoInline, DownloadInline]
    actions = ['withdraw']

    @admin.action(description='Withdraw')
    def withdraw(self, request, products):
        self.message_user(request, f'Withdrawn: {products.update(on_sale=False)}')
