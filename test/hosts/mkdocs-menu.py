"""A MkDocs hook that writes the menu into the site, in the form that beside-mkdocs.js compares."""
import json
import os

menu = []


def on_nav(nav, **_):
    menu[:] = nav.items


def describe(item):
    children = getattr(item, "children", None)
    if children is None:
        return [item.title, item.url]
    # section-index makes a section a page too.
    own = [["", item.url]] if item.is_page else []
    return [item.title, own + [describe(child) for child in children]]


def on_post_build(config):
    with open(os.path.join(config["site_dir"], "menu.json"), "w", encoding="utf-8") as file:
        json.dump([describe(item) for item in menu], file)
