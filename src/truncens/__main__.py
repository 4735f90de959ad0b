from truncens.cli import main

raise SystemExit(main())
