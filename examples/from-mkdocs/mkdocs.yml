INHERIT: base.yml

site_name: !ENV [CLUB_NAME, Reedbank Rowing]
site_url: https://example.org/reedbank/
docs_dir: handbook
extra_css: [style/club.css]

plugins:
  - search
  - literate-nav
  - section-index
  - redirects:
      redirect_maps:
        oars.md: boats/oars.md
        rules/safety.md: safety.md#cold-water

nav:
  - Welcome: index.md
  - Boats:
      - boats/index.md
      - boats/oars.md
      - Rigging by numbers: boats/rigging.md
  - Outings: outings/
  - safety.md
  - Weather: https://example.org/weather/
