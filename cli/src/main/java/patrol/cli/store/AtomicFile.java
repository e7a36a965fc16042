package patrol.cli.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;
import patrol.geometry.InputException;

/** Writes a file beside its target and then renames it, so that a reader never sees half of one. */
public final class AtomicFile {
  /** Writes the text of a file. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, Content content) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path partial =
          target.resolveSibling(
              ".patrol-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
      try {
        try (Writer out =
            new BufferedWriter(
                new OutputStreamWriter(
                    Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW),
                    StandardCharsets.UTF_8),
                1 << 16)) {
          keepPermissions(target, partial);
          content.writeTo(out);
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new InputException(
          file
              + ": cannot be written ("
              + e.getMessage()
              + "); check the directory, its permissions and the free space");
    }
  }

  /** Comes before the content, so that what is private is never readable. */
  private static void keepPermissions(Path old, Path fresh) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
    if (view == null || !Files.exists(old)) {
      return;
    }
    PosixFileAttributes kept = Files.readAttributes(old, PosixFileAttributes.class);
    Set<PosixFilePermission> permissions = new HashSet<>(kept.permissions());
    try {
      view.setGroup(kept.group());
    } catch (FileSystemException e) {
      // The user is not in that group, and what it was allowed must not pass to another.
      permissions.removeIf(permission -> permission.name().startsWith("GROUP"));
    }
    view.setPermissions(permissions);
  }

  public static boolean isSame(Path a, Path b) {
    try {
      return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize())
          || (Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
