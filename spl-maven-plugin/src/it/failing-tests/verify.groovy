def log = new File(basedir, 'build.log').text

assert log.contains('- {sensor="oven",degrees=51}')
assert log.contains('+ {sensor="oven",degrees=50.5}')
assert log.contains('AlertsTest.spl:[17,54] ')
assert log.contains('SPL tests failed: AlertsTest.spl:PassesOnlyWhatIsAboveTheLimit, AlertsTest.spl:Misspelt')
assert new File(basedir, 'demo/target/surefire-reports/TEST-spl.xml').text.contains('failures="2"')
assert !new File(basedir, 'demo/target/demo-1.0-SNAPSHOT-app.jar').exists()
