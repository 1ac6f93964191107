package org.graceful.importers.table;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON file. Asking for what is not there gives an empty value, never an exception.
 */
public final class JsonInput {
  private static final Pattern START = Pattern.compile("\\s*+(?:\\{\\s*+[\"}]|\\[\\s*+[{\\]])");
  private static final Pattern LINE = Pattern.compile("at line (\\d{1,9})");

  private final @Nullable JsonElement value;

  private JsonInput(@Nullable JsonElement value) {
    this.value = value;
  }

  /** Whether the file starts as an object or a list of objects does. */
  public static boolean recognises(TextFile file) {
    return START.matcher(file.text()).lookingAt();
  }

  public static JsonInput parse(TextFile file) throws InputException {
    try {
      return new JsonInput(JsonParser.parseString(file.text()));
    } catch (JsonParseException malformed) {
      Matcher line = LINE.matcher(String.valueOf(malformed.getMessage()));
      throw new InputException(
          new Place(file.path(), line.find() ? Integer.parseInt(line.group(1)) : 0),
          "this is not valid JSON, or it is cut off");
    }
  }

  public JsonInput get(String name) {
    return new JsonInput(
        value != null && value.isJsonObject() ? value.getAsJsonObject().get(name) : null);
  }

  public boolean isPresent() {
    return value != null && !value.isJsonNull();
  }

  public boolean isList() {
    return value != null && value.isJsonArray();
  }

  /** The items of a list. Any other value is a list of itself. */
  public List<JsonInput> items() {
    if (value != null && value.isJsonArray()) {
      return value.getAsJsonArray().asList().stream().map(JsonInput::new).toList();
    }
    return isPresent() ? List.of(this) : List.of();
  }

  /** A string, number or truth value as it is written; else the empty text. */
  public String text() {
    return value != null && value.isJsonPrimitive() ? value.getAsString().strip() : "";
  }

  /** The texts of an object's members. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    if (value != null && value.isJsonObject()) {
      value.getAsJsonObject().keySet().forEach(name -> texts.put(name, get(name).text()));
    }
    return texts;
  }
}
