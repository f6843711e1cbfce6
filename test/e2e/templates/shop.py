"""A Django site around the templates in the current folder. Every visitor is its administrator."""
import sys

import django
from django.conf import settings
from django.core.management import call_command

settings.configure(
    DEBUG=True,
    SECRET_KEY="test",
    ROOT_URLCONF=__name__,
    STATIC_URL="/static/",
    STATICFILES_DIRS=["public"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "db.sqlite3"}},
    INSTALLED_APPS=[
        f"django.contrib.{name}"
        for name in ("admin", "auth", "contenttypes", "sessions", "messages", "staticfiles")
    ],
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
        "django.contrib.messages.middleware.MessageMiddleware",
        f"{__name__}.as_administrator",
    ],
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "DIRS": ["templates"],
            "APP_DIRS": True,
            "OPTIONS": {
                "context_processors": [
                    "django.template.context_processors.request",
                    "django.contrib.auth.context_processors.auth",
                    "django.contrib.messages.context_processors.messages",
                ]
            },
        }
    ],
)
django.setup()

from django.contrib import admin
from django.contrib.auth.models import Group, User
from django.shortcuts import render
from django.urls import path, re_path


def as_administrator(respond):
    def middleware(request):
        request.user = User.objects.get()
        return respond(request)

    return middleware


def page(request):
    crumbs = [("Home", "/"), ("Garden", "/garden"), ("Hand tools", "/garden/tools")]
    return render(request, "base.html", {"crumbs": crumbs, "title": "Folding saw with two spare blades"})


urlpatterns = [path("admin/", admin.site.urls), re_path("", page)]

call_command("migrate", verbosity=0)
User.objects.create_superuser("admin")
Group.objects.create(name="Sales / North")
call_command("runserver", f"127.0.0.1:{sys.argv[1]}", use_reloader=False)
