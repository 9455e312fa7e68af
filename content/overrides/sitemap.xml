<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{%- for file in pages if file.page.canonical_url and not file.page.meta.moved %}
  <url><loc>{{ file.page.canonical_url | e }}</loc>
    {%- if file.page.meta.modified %}<lastmod>{{ file.page.meta.modified }}</lastmod>{% endif -%}
  </url>
{%- endfor %}
</urlset>
