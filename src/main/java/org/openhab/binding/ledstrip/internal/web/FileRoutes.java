package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.FileKind;
import org.openhab.binding.ledstrip.internal.library.KindFolder;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.formula.FormulaFile;
import org.openhab.binding.ledstrip.internal.library.maps.MapFile;
import org.openhab.binding.ledstrip.internal.library.palettes.PaletteFile;
import org.openhab.binding.ledstrip.internal.library.pictures.PictureFolder;
import org.openhab.binding.ledstrip.internal.light.store.WholeFile;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.text.TextFile;

/** Lists, reads and writes the files in the user's folder, for the editor and the upload. */
@NonNullByDefault
final class FileRoutes {
    /** These are read only by the import, which names their faults. */
    private static final FileKind<String> WLED_PRESETS = new FileKind<>("wled", List.of(".json"), (id, file) -> id);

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
        return Stream.of(FormulaFile.KIND, PaletteFile.KIND, MapFile.KIND, new PictureFolder().kind(), WLED_PRESETS)
                .map(kind -> new KindFolder(folder, kind))
                .toList();
    }

    private KindFolder kindFolder(Request request) {
        List<KindFolder> all = kindFolders();
        List<String> names = all.stream().map(KindFolder::folder).toList();
        return all.get(names.indexOf(Spelling.choose("folder", request.parameter("folder"), names)));
    }

    Response list() {
        return onDisk(() -> {
            JsonObject all = new JsonObject();
            for (KindFolder kindFolder : kindFolders()) {
                JsonArray names = new JsonArray();
                kindFolder.files().forEach(file -> names.add(String.valueOf(file.getFileName())));
                all.add(kindFolder.folder(), names);
            }
            return Response.json(all);
        });
    }

    Response source(Request request) {
        return onDisk(() -> {
            KindFolder kindFolder = kindFolder(request);
            Path file = kindFolder
                    .find(request.parameter("name"))
                    .orElseThrow(() -> new Refusal(404, "That file is gone. Choose another."));
            return Response.result(
                    TextFile.read(folder.file(kindFolder.folder() + "/" + file.getFileName()), Limits.FILE_BYTES));
        });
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
                    request.copy("application/octet-stream", PageLimits.UPLOAD_BYTES, out);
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
        if (before.isPresent() && !replace) {
            throw new Refusal(
                    409,
                    "There is a file " + Quote.of(before.get().getFileName())
                            + " already. Give this one another name, or replace that.");
        }
        WholeFile.replace(file, out -> Files.copy(trial, out));
        if (before.isPresent() && !Files.isSameFile(before.get(), file)) {
            Files.delete(before.get());
        }
        return Response.result(kindFolder.idOf(name));
    }

    private static Response onDisk(DiskWork work) {
        try {
            return work.run();
        } catch (IOException | UncheckedIOException failed) {
            throw new Refusal(
                    500,
                    "The folder cannot be read or written: " + Quote.of(failed)
                            + ". Check that the disk has room, and that this user may write there.");
        }
    }
}
