package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.engine.Backup;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.engine.Restore;
import org.openhab.binding.ledstrip.internal.library.FileKind;
import org.openhab.binding.ledstrip.internal.library.KindFolder;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.formula.FormulaFile;
import org.openhab.binding.ledstrip.internal.library.maps.MapFile;
import org.openhab.binding.ledstrip.internal.library.palettes.PaletteFile;
import org.openhab.binding.ledstrip.internal.library.pictures.PictureFolder;
import org.openhab.binding.ledstrip.internal.library.shows.ShowFile;
import org.openhab.binding.ledstrip.internal.light.store.WholeFile;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.text.TextFile;

/** Lists, reads and writes the files in the user's folder, for the editor and the upload. */
@NonNullByDefault
final class FileRoutes {
    /** The import names their other faults. */
    private static final FileKind<String> WLED_PRESETS = new FileKind<>("wled", List.of(".json"), (id, file) -> {
        JsonText.open(file, Limits.WLED_FILE_BYTES, Limits.WLED_FILE_VALUES);
        return id;
    });

    private final Engine engine;
    private final UserFolder folder;
    private final Gate gate;

    /** What may fail for the disk's sake. */
    private interface DiskWork {
        Response run() throws IOException;
    }

    FileRoutes(Engine engine, Gate gate) {
        this.engine = engine;
        this.folder = engine.folder();
        this.gate = gate;
    }

    private List<KindFolder> kindFolders() {
        return Stream.of(
                        FormulaFile.KIND,
                        PaletteFile.KIND,
                        MapFile.KIND,
                        new PictureFolder().kind(),
                        ShowFile.KIND,
                        WLED_PRESETS)
                .map(kind -> new KindFolder(folder, kind))
                .toList();
    }

    private KindFolder kindFolder(Request request) {
        return kindFolder(request.parameter("folder"));
    }

    private KindFolder kindFolder(String typed) {
        List<KindFolder> all = kindFolders();
        List<String> names = all.stream().map(KindFolder::folder).toList();
        return all.get(names.indexOf(Spelling.choose(Message.of("word.folder"), typed, names)));
    }

    Response list(FileUses uses) {
        return onDisk(() -> {
            JsonArray files = new JsonArray();
            for (KindFolder kindFolder : kindFolders()) {
                for (Path file : kindFolder.files()) {
                    JsonObject entry = new JsonObject();
                    entry.addProperty("folder", kindFolder.folder());
                    entry.addProperty("name", String.valueOf(file.getFileName()));
                    entry.add("uses", uses.of(kindFolder.folder(), kindFolder.idOf(file)));
                    files.add(entry);
                }
            }
            JsonObject all = new JsonObject();
            all.add("files", files);
            return Response.json(all);
        });
    }

    /** The editor may know only a file's id. */
    Response source(Request request) {
        return onDisk(() -> {
            KindFolder kindFolder = kindFolder(request);
            String name = request.parameter("name");
            Optional<Path> exact = named(kindFolder, name);
            Path file = inside(kindFolder, exact.isPresent() ? exact : kindFolder.find(name));
            return Response.result(TextFile.read(file, Limits.FILE_BYTES));
        });
    }

    Response download(Request request) {
        return onDisk(() -> {
            Path file = existing(kindFolder(request), request.parameter("name"));
            return Response.streamed("application/octet-stream", out -> Files.copy(file, out));
        });
    }

    /** The file of this very name. One that has taken its place since the page listed it is not meant. */
    private Path existing(KindFolder kindFolder, String name) throws IOException {
        return inside(kindFolder, named(kindFolder, name));
    }

    private static Optional<Path> named(KindFolder kindFolder, String name) throws IOException {
        return kindFolder.files().stream()
                .filter(file -> String.valueOf(file.getFileName()).equals(name))
                .findFirst();
    }

    private Path inside(KindFolder kindFolder, Optional<Path> found) {
        Path file = found.orElseThrow(() -> new Refusal(404, Message.of("file-routes.file-gone-choose")));
        return folder.file(kindFolder.folder() + "/" + file.getFileName());
    }

    synchronized Response delete(Request request, Caller caller) {
        gate.admitWriting(caller);
        JsonBody body = request.json("folder", "name");
        return onDisk(() -> {
            Files.delete(existing(kindFolder(body.text("folder")), body.text("name")));
            return Response.result("");
        });
    }

    /** It never replaces a file, and never hides what is built in. */
    synchronized Response rename(Request request, Caller caller) {
        gate.admitWriting(caller);
        JsonBody body = request.json("folder", "name", "to");
        KindFolder kindFolder = kindFolder(body.text("folder"));
        String to = body.text("to").strip();
        return onDisk(() -> {
            Path file = existing(kindFolder, body.text("name"));
            Optional<Path> other = kindFolder.find(to);
            if (other.isPresent() ? !Files.isSameFile(other.get(), file) : isBuiltIn(kindFolder, to)) {
                throw new Refusal(409, Message.of("file-routes.name-taken-choose", Quote.of(to)));
            }
            kindFolder.check(to, file, engine.memory());
            Files.move(file, file.resolveSibling(to));
            return Response.result(kindFolder.idOf(to));
        });
    }

    /** For a name that no file has. */
    private boolean isBuiltIn(KindFolder kindFolder, String name) {
        Stream<String> ids =
                switch (kindFolder.folder()) {
                    case "effects" -> engine.catalog().effects().keySet().stream();
                    case "palettes" -> engine.catalog().palettes().keySet().stream();
                    case "images" -> engine.catalog().artwork().pictures().keySet().stream();
                    default -> Stream.empty();
                };
        return Spelling.find(kindFolder.idOf(name), ids.toList()).isPresent();
    }

    /** Saves a file only if it would load, and answers with its id. */
    Response upload(Request request, Caller caller) {
        gate.admitWriting(caller);
        KindFolder kindFolder = kindFolder(request);
        String name = request.parameter("name").strip();
        return onDisk(() -> {
            Path trial = kindFolder.newTrial(name);
            try {
                try (OutputStream out = Files.newOutputStream(trial)) {
                    int most =
                            kindFolder.folder().matches("images|shows") ? Limits.IMAGE_BYTES : PageLimits.UPLOAD_BYTES;
                    request.copy("application/octet-stream", most, out);
                }
                return save(
                        kindFolder, name, trial, request.parameter("replace").equals("true"));
            } finally {
                Files.delete(trial);
            }
        });
    }

    private synchronized Response save(KindFolder kindFolder, String name, Path trial, boolean replace)
            throws IOException {
        Path file = kindFolder.placeFor(name);
        kindFolder.check(name, trial, engine.memory());
        Optional<Path> before = kindFolder.find(name);
        if (before.isEmpty() && !replace && isBuiltIn(kindFolder, name)) {
            throw new Refusal(409, Message.of("file-routes.built-file-name", Quote.of(kindFolder.idOf(name))));
        }
        if (before.isPresent() && !replace) {
            throw new Refusal(
                    409,
                    Message.of(
                            "file-routes.file-already-give",
                            Quote.of(before.get().getFileName())));
        }
        WholeFile.replace(file, out -> Files.copy(trial, out));
        if (before.isPresent() && !Files.isSameFile(before.get(), file)) {
            Files.delete(before.get());
        }
        return Response.result(kindFolder.idOf(name));
    }

    Response backup() {
        return onDisk(() -> Response.streamed("application/zip", new Backup(engine)::writeTo)
                .with(Map.of("Content-Disposition", "attachment; filename=\"ledstrip.zip\"")));
    }

    Response restore(Request request, Caller caller, Language words) {
        gate.admitWriting(caller);
        return onDisk(() ->
                Response.result(Restore.from(out -> request.copy("application/zip", 2 * Backup.MOST_BYTES, out), engine)
                        .wordedIn(words)));
    }

    private static Response onDisk(DiskWork work) {
        try {
            return work.run();
        } catch (IOException | UncheckedIOException failed) {
            throw new Refusal(500, Message.of("file-routes.folder-cannot-read", Quote.of(failed)));
        }
    }
}
