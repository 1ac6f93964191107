package org.graceful.tickets.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** Where each format has room for the sentence that says what wrote the file. */
public final class SignaturePlace {
  private SignaturePlace() {}

  /** A last paragraph. */
  public static String inMarkdown(String text, String sentence) {
    return text + "\n" + sentence + ".\n";
  }

  /** A comment at the end of the body. */
  public static String inHtml(String text, String sentence) {
    return new StringBuilder(text)
        .insert(text.lastIndexOf("</body>"), "<!-- " + sentence + " -->\n")
        .toString();
  }

  /** The field that names the system from which a record comes. */
  public static String inServiceNow(String json, String sentence) {
    JsonObject record = JsonParser.parseString(json).getAsJsonObject();
    record.addProperty("correlation_display", sentence);
    return JsonOutput.print(record);
  }

  /** A property of the issue, which Jira stores and does not show. */
  public static String inJira(String json, String sentence) {
    JsonObject value = new JsonObject();
    value.addProperty("signature", sentence);
    JsonObject property = new JsonObject();
    property.addProperty("key", "graceful");
    property.add("value", value);
    JsonArray properties = new JsonArray();
    properties.add(property);
    JsonObject issue = JsonParser.parseString(json).getAsJsonObject();
    issue.add("properties", properties);
    return JsonOutput.print(issue);
  }
}
