package dev.conjugo.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conjugo.internal.core.plugin.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** The sources jars, the Javadoc, and the metadata that Maven Central requires. */
class PublishedArtifactsIT {
    private static final List<String> UNPUBLISHED = List.of("conjugo-fixtures", "conjugo-dist", "conjugo-benchmarks");

    private record Pom(Document xml) {
        static Pom of(Path module) throws Exception {
            return new Pom(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(module.resolve("pom.xml").toFile()));
        }

        List<String> all(String path) throws XPathExpressionException {
            NodeList nodes = (NodeList) XPathFactory.newDefaultInstance()
                    .newXPath()
                    .evaluate("/project/" + path, xml, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(index -> nodes.item(index).getTextContent())
                    .toList();
        }
    }

    private static List<Pom> pomsUnder(Path module) throws Exception {
        Pom pom = Pom.of(module);
        List<Pom> poms = new ArrayList<>(List.of(pom));
        for (String child : pom.all("/modules/module")) {
            poms.addAll(pomsUnder(module.resolve(child)));
        }
        return poms;
    }

    private static List<String> entries(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "plugin-api, conjugo-plugin-api, dev/conjugo/api/PartProvider",
        "engine/core, conjugo-core, dev/conjugo/Conjugo",
        "engine/testkit, conjugo-testkit, dev/conjugo/testkit/PluginContract"
    })
    void eachPublicPackageHasItsSourcesAndJavadoc(String module, String artifact, String type) throws IOException {
        Path target = Checkout.ROOT.resolve(module).resolve("target");
        String stem = artifact + "-" + Version.CURRENT;
        assertThat(entries(target.resolve(stem + "-sources.jar")))
                .contains(type + ".java")
                .noneMatch(name -> name.endsWith(".class"));
        assertThat(entries(target.resolve(stem + "-javadoc.jar")))
                .contains("index.html", type + ".html")
                .noneMatch(name -> name.contains("internal"));
        String manual = "conjugo-" + Version.CURRENT + "/docs/api/";
        assertThat(entries(Checkout.ZIP))
                .contains(manual + "index.html", manual + type + ".html")
                .noneMatch(name -> name.startsWith(manual) && name.contains("internal"));
    }

    @Test
    void theParentHasTheMetadataThatModulesInherit() throws Exception {
        Pom parent = Pom.of(Checkout.ROOT);
        for (String path : List.of("licenses/license/name", "licenses/license/url", "developers/developer/name")) {
            assertThat(parent.all(path)).as(path).singleElement().asString().isNotBlank();
        }
        assertThat(parent.all("properties/conjugo.url"))
                .singleElement()
                .asString()
                .startsWith("https://");
        for (String path : List.of("url", "scm/url", "scm/connection", "scm/developerConnection")) {
            assertThat(parent.all(path)).as(path).singleElement().asString().endsWith("${conjugo.url}");
        }
        assertThat(parent.all("/@*[contains(name(), 'inherit.append.path')]"))
                .as("each of the four addresses is inherited as it is")
                .containsExactly("false", "false", "false", "false");
    }

    @Test
    void everyModuleHasANameAndADescriptionOfItsOwn() throws Exception {
        List<String> names = new ArrayList<>();
        for (Pom pom : pomsUnder(Checkout.ROOT)) {
            for (String path : List.of("name", "description")) {
                assertThat(pom.all(path))
                        .as("the %s of %s", path, pom.all("artifactId"))
                        .singleElement()
                        .asString()
                        .isNotBlank();
            }
            names.addAll(pom.all("name"));
        }
        assertThat(names).hasSizeGreaterThan(30).doesNotHaveDuplicates();
    }

    @Test
    void nothingPublishedNeedsAModuleThatIsNot() throws Exception {
        List<String> skipped = new ArrayList<>();
        for (Pom pom : pomsUnder(Checkout.ROOT)) {
            if (pom.all("properties/maven.deploy.skip").contains("true")) {
                skipped.addAll(pom.all("artifactId"));
            } else {
                assertThat(pom.all("dependencies/dependency[not(scope='test')]/artifactId"))
                        .as("the dependencies of %s", pom.all("artifactId"))
                        .noneMatch(UNPUBLISHED::contains);
            }
        }
        assertThat(skipped).containsExactlyInAnyOrderElementsOf(UNPUBLISHED);
    }
}
