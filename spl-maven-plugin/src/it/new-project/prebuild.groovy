assert dev.splc.cli.Main.run(['new', 'demo'], basedir.toPath(), System.out, System.err) == 0
