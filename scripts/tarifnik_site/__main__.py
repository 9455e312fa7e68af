from tarifnik_site.cli import main

raise SystemExit(main())
