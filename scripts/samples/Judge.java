import java.io.*;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.*;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.*;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/**
 * Validates documents with the JDK, reading local files only.
 *
 * Takes lines of tab-separated words: "map KEY FILE" for a schemaLocation or a namespace, "schema FILE..." which uses
 * up the maps, and "document BASE64". Answers each document with "valid", "unjudged" or "invalid WHY".
 */
public class Judge {
  public static void main(String[] args) throws IOException {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    var maps = new HashMap<String, String>();
    Schema schema = null;
    for (String line; (line = in.readLine()) != null; ) {
      String[] words = line.split("\t");
      if (words[0].equals("map")) maps.put(words[1], words[2]);
      else if (words[0].equals("schema")) {
        var files = List.of(words).subList(1, words.length);
        schema = load(files, maps, true);
        if (schema == null) schema = load(files, maps, false);
        maps.clear();
      } else out.println(schema == null ? "unjudged" : judge(schema, Base64.getDecoder().decode(words[1])));
    }
  }

  /** Null if the JDK refuses the schemas. Some sets need every import of a namespace read, and some only the first. */
  static Schema load(List<String> files, Map<String, String> maps, boolean readsEveryImport) {
    try {
      var factory = SchemaFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/honour-all-schemaLocations", readsEveryImport);
      factory.setFeature("http://apache.org/xml/features/validation/schema-full-checking", false);
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
        if (!XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(type)) return inputWith("getCharacterStream", new StringReader(""));
        String file = maps.get(systemId == null ? namespace : systemId);
        return file == null ? null : inputWith("getSystemId", Path.of(file).toUri().toString());
      });
      return factory.newSchema(files.stream().map(file -> new StreamSource(new File(file))).toArray(Source[]::new));
    } catch (SAXException | RuntimeException refusal) {
      return null;
    }
  }

  static LSInput inputWith(String getter, Object value) {
    return (LSInput) Proxy.newProxyInstance(Judge.class.getClassLoader(), new Class<?>[] {LSInput.class},
        (self, method, args) -> method.getName().equals(getter) ? value : method.getReturnType() == boolean.class ? false : null);
  }

  static String judge(Schema schema, byte[] document) throws IOException {
    try {
      var validator = schema.newValidator();
      validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
      validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      validator.validate(new StreamSource(new ByteArrayInputStream(document)));
      return "valid";
    } catch (SAXException fault) {
      return "invalid " + fault.getMessage().replaceAll("\\s+", " ");
    }
  }
}
