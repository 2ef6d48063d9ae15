from pathlib import Path

import django

ROOT = Path(__file__).parent
SECRET_KEY = 'for-tests-only'
ALLOWED_HOSTS = ['127.0.0.1']
TIME_ZONE = 'UTC'
ROOT_URLCONF = 'shop.urls'
DATABASES = {'default': {'ENGINE': 'django.db.backends.sqlite3', 'NAME': ROOT / 'site.sqlite'}}
DEFAULT_AUTO_FIELD = 'django.db.models.AutoField'
PASSWORD_HASHERS = ['django.contrib.auth.hashers.MD5PasswordHasher']
INSTALLED_APPS = ['shop'] + [
    f'django.contrib.{name}' for name in ['admin', 'auth', 'contenttypes', 'sessions', 'messages', 'staticfiles']
]
MIDDLEWARE = [
    'django.contrib.sessions.middleware.SessionMiddleware',
    'django.middleware.csrf.CsrfViewMiddleware',
    'django.contrib.auth.middleware.AuthenticationMiddleware',
    'django.contrib.messages.middleware.MessageMiddleware',
    'django.middleware.clickjacking.XFrameOptionsMiddleware',
]
TEMPLATES = [{
    'BACKEND': 'django.template.backends.django.DjangoTemplates',
    'DIRS': [ROOT / 'templates'],
    'OPTIONS': {
        # Not cached, since tests add and remove a template.
        'loaders': ['django.template.loaders.filesystem.Loader', 'django.template.loaders.app_directories.Loader'],
        'context_processors': [
            'django.template.context_processors.request',
            'django.contrib.auth.context_processors.auth',
            'django.contrib.messages.context_processors.messages',
        ],
    },
}]
MEDIA_URL, MEDIA_ROOT = '/media/', ROOT / 'media'
STATIC_URL, STATIC_ROOT, STATICFILES_DIRS = '/static/', ROOT / 'collected', [ROOT / 'static']

HASHED_NAMES = 'django.contrib.staticfiles.storage.ManifestStaticFilesStorage'
if django.VERSION < (4, 2):
    STATICFILES_STORAGE = HASHED_NAMES
else:
    STORAGES = {
        'default': {'BACKEND': 'django.core.files.storage.FileSystemStorage'},
        'staticfiles': {'BACKEND': HASHED_NAMES},
    }
