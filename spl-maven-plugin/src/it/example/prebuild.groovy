import java.nio.file.Files

def example = new File(checkout, 'examples/maven').toPath()
def copy = Files.createDirectory(basedir.toPath().resolve('project'))
['pom.xml', 'src'].each { part ->
    Files.walk(example.resolve(part)).each { Files.copy(it, copy.resolve(example.relativize(it))) }
}
return true
