def log = new File(basedir, 'build.log').text
def target = new File(basedir, 'application/target')

assert log.contains('1 passed, 0 failed')
assert log.contains('application-1-app.jar for the target flink')
assert log.contains('Nothing to compile')
assert log =~ /\[ERROR\] \S.*Broken\.spl:\[4,30\] .*`nme`/
assert log.contains('hint: did you mean `name`')
assert !log.contains('Greet.spl') && !log.contains('`greet`')
assert !new File(target, 'application-1-app.jar').exists()
assert !new File(target, 'classes/Main.spl').exists()
