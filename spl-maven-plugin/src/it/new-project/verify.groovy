def log = new File(basedir, 'build.log').text
def target = new File(basedir, 'demo/target')

assert log.count('Compiling the SPL') == 1
assert log.count('1 passed, 0 failed') == 1
assert log.contains('SPL tests are skipped')
assert log.contains('Nothing to package')
assert log.contains('boiler is at 96') && !log.contains('boiler is at 93.25')
assert new File(target, 'surefire-reports/TEST-spl.xml').text.contains('tests="1" failures="0"')

def java = System.getProperty('java.home') + '/bin/java'
def run = [java, '-jar', 'demo-1.0-SNAPSHOT-app.jar', '-d', '../src/main/spl/data'].execute(null, target)
assert run.text.readLines() == ['boiler is at 93.25', 'boiler is at 96']

def page = new File(checkout, 'docs/maven.md').text
def plugin = (page =~ /(?s)```xml\n(<plugin>.*?)```/)[0][1]
assert new File(basedir, 'demo/pom.xml').text.replaceAll(/\s/, '').contains(plugin.replaceAll(/\s/, ''))
assert page.contains('mvn --batch-mode verify') && page.contains('mvn spl:run -Dspl.args=limit=95')
