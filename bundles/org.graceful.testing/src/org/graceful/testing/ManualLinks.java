package org.graceful.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a reader meets who follows every local link of a copy of the manual, in Markdown or HTML.
 *
 * @param pages the pages that the links lead to, and the first one
 * @param dead each link that leads out of the copy, to no file, or to no heading of its page
 */
public record ManualLinks(Set<Path> pages, List<String> dead) {
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```$");
  private static final Pattern MARKDOWN_LINK = Pattern.compile("]\\(([^):\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
  private static final Pattern HTML_LINK = Pattern.compile(" (?:href|src)=\"([^\":]+)\"");
  private static final Pattern HTML_ID = Pattern.compile(" id=\"([^\"]+)\"");

  /** Starts at the page in the copy's top folder. */
  public static ManualLinks from(Path firstPage) throws IOException {
    Path top = firstPage.resolveSibling("");
    Set<Path> pages = new HashSet<>(Set.of(firstPage));
    Deque<Path> unread = new ArrayDeque<>(pages);
    List<String> dead = new ArrayList<>();
    while (!unread.isEmpty()) {
      Path page = unread.remove();
      for (String link : captures(isMarkdown(page) ? MARKDOWN_LINK : HTML_LINK, page)) {
        Path target = target(page, link);
        if (!target.startsWith(top) || isDead(page, link)) {
          dead.add(top.relativize(page) + " -> " + link);
        } else if (isPage(target) && pages.add(target)) {
          unread.add(target);
        }
      }
    }
    return new ManualLinks(pages, dead);
  }

  /** Whether a link on that page leads to no file, or to no heading of it. */
  public static boolean isDead(Path page, String link) throws IOException {
    Path target = target(page, link);
    int hash = link.indexOf('#');
    return !Files.isRegularFile(target)
        || (hash >= 0 && !anchors(target).contains(link.substring(hash + 1)));
  }

  private static Path target(Path page, String link) {
    return link.startsWith("#") ? page : page.resolveSibling(link.split("#", 2)[0]).normalize();
  }

  private static List<String> anchors(Path page) throws IOException {
    return isMarkdown(page)
        ? captures(HEADING, page).stream().map(ManualLinks::anchorOf).toList()
        : captures(HTML_ID, page);
  }

  /** The rule of GitHub and GitLab. */
  private static String anchorOf(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-');
  }

  private static List<String> captures(Pattern pattern, Path page) throws IOException {
    String prose = CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    return pattern.matcher(prose).results().map(match -> match.group(1)).toList();
  }

  private static boolean isPage(Path file) {
    return isMarkdown(file) || file.toString().endsWith(".html");
  }

  private static boolean isMarkdown(Path file) {
    return file.toString().endsWith(".md");
  }
}
