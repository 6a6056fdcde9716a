assert dev.splc.cli.Main.run(['new', 'demo'], basedir.toPath(), System.out, System.err) == 0
def test = new File(basedir, 'demo/src/test/spl/AlertsTest.spl')
test.text = test.text.replace('degrees = 50.5};', 'degrees = 51.0};') +
        '@test composite Misspelt { graph stream<int32 n> N = Beakon() {} }\n'
return true
