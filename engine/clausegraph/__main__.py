from clausegraph.cli.main import main

raise SystemExit(main())
