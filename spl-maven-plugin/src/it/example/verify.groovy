def log = new File(basedir, 'build.log').text

assert log.contains('Tests run: 1, Failures: 0, Errors: 0, Skipped: 0')
assert log.contains('2 passed, 0 failed')

def java = System.getProperty('java.home') + '/bin/java'
def project = new File(basedir, 'project')
def run = [java, '-jar', 'target/visits-1.0-SNAPSHOT-app.jar', '-d', 'src/test/spl/two-hosts/data'].execute(null, project)
assert run.text.readLines() == new File(project, 'src/test/spl/two-hosts/expected/stdout').readLines()

def shown = (new File(checkout, 'docs/testing.md').text =~ /(?s)```java\n(.*?)```/)[0][1]
assert new File(project, 'src/test/java/com/example/VisitsTest.java').text.contains(shown)
