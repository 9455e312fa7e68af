# `tarifnik build` fills in docs_dir, site_dir and site_url. The pages come from scripts/tarifnik_site/pages.
site_name: Тарифник
site_description: >-
  Справочник тарифов на электроэнергию с калькулятором. Найдите ставку, проверьте счёт и сошлитесь на точную цифру.

theme:
  name: material
  custom_dir: content/overrides
  language: ru
  font: false
  favicon: assets/logo.svg

# The menu is in overrides/partials/header.html. Documents stay out of it, so a page costs the same in any catalogue.
nav:
  - index.md

# Search is Pagefind's, and none of the theme's scripts is loaded.
plugins: []
exclude_docs: |
  /assets/javascripts/
  /assets/images/
  /assets/stylesheets/

markdown_extensions:
  - attr_list
  - def_list
