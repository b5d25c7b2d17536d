package org.solvent.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.AmbiguousFileException;
import org.solvent.api.claims.Reading;
import org.solvent.api.claims.Setting;
import org.solvent.io.Words;

/**
 * Finds the sheet of an xlsx workbook that holds the table. The parts are parsed here because the small readers of
 * xlsx tell nothing of hidden rows, merged cells or a formula's type.
 */
final class Workbook {
    private static final int MOST_SHEETS_NAMED = 20;

    private final Archive archive;
    private final String name;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final Formats formats = new Formats();
    private int dayZero = Grid.Origin.DAY_ZERO_1900;

    private record Tab(String name, String path, boolean visible) {}

    private record Link(String type, String path) {}

    private Workbook(Archive archive, String name) {
        this.archive = archive;
        this.name = name;
    }

    static Grid read(byte[] bytes, String name, Optional<String> sheet) {
        try (Archive archive = new Archive(bytes, name)) {
            if (archive.has("content.xml") || archive.has("xl/workbook.bin")) {
                throw new BadInputException(name + ": this is an ods or xlsb workbook; save it as xlsx or CSV");
            }
            Workbook book = new Workbook(archive, name);
            book.open();
            return book.choose(sheet);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new BadInputException(name + ": this is not a whole xlsx workbook; save it again as xlsx or CSV", e);
        }
    }

    private void open() throws IOException, XMLStreamException {
        String main = links("").values().stream()
                .filter(link -> link.type().equals("officeDocument"))
                .map(Link::path)
                .findFirst()
                .orElse("xl/workbook.xml");
        Map<String, Link> links = links(main);
        archive.read(main, (element, xml) -> {
            Link link = element.equals("sheet") ? links.get(Archive.attribute(xml, "id")) : null;
            if (link != null) {
                boolean hidden = Archive.attribute(xml, "state").matches("hidden|veryHidden");
                tabs.add(new Tab(Archive.attribute(xml, "name"), link.path(), !hidden));
            } else if (element.equals("workbookPr") && Archive.flag(xml, "date1904")) {
                dayZero = Grid.Origin.DAY_ZERO_1904;
            }
        });
        for (Link link : links.values()) {
            if (link.type().equals("styles") && archive.has(link.path())) {
                archive.read(link.path(), formats::visit);
            } else if (link.type().equals("sharedStrings") && archive.has(link.path())) {
                archive.read(link.path(), (element, xml) -> {
                    if (element.equals("si")) {
                        addText(Sheet.richText(xml));
                    }
                });
            }
        }
    }

    private void addText(String text) {
        // Each text costs some fifty bytes more than its letters, so fewer fit than cells do.
        if (texts.size() >= Grid.MAX_CELLS / 3) {
            throw new BadInputException(name + ": the workbook has more than " + texts.size()
                    + " different texts; keep only the columns that are needed, or save the sheet as CSV");
        }
        texts.add(text);
    }

    /** What a part refers to, by the references' ids. */
    private Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (archive.has(list)) {
            archive.read(list, (element, xml) -> {
                String type = Archive.attribute(xml, "Type");
                String target = Archive.attribute(xml, "Target");
                links.put(
                        Archive.attribute(xml, "Id"),
                        new Link(
                                type.substring(type.lastIndexOf('/') + 1),
                                target.startsWith("/") ? target : folder + target));
            });
        }
        return links;
    }

    private Grid choose(Optional<String> wanted) throws IOException, XMLStreamException {
        List<Tab> filled = new ArrayList<>();
        Grid found = null;
        for (Tab tab : tabs) {
            if (wanted.map(tab.name()::equalsIgnoreCase).orElse(tab.visible())) {
                Grid grid = new Grid(name, new Grid.Origin(true, (char) 0, dayZero, texts, false));
                archive.read(tab.path(), new Sheet(grid, formats)::visit);
                grid.countEmptyRowsByLine();
                if (holdsNumbers(grid)) {
                    found = found == null ? grid : found;
                    filled.add(tab);
                }
            }
        }
        if (found != null && filled.size() == 1) {
            return found;
        }
        List<String> names = (found == null ? tabs : filled)
                .stream().limit(MOST_SHEETS_NAMED).map(Tab::name).toList();
        String remedy = "; choose with --sheet from "
                + names.stream().map(Words::quoted).collect(Collectors.joining(", "));
        if (found == null) {
            throw new BadInputException(
                    name + ": no sheet" + (wanted.isPresent() ? " of that name" : "") + " holds numbers" + remedy);
        }
        throw new AmbiguousFileException(
                name + ": several sheets hold numbers" + remedy,
                names.stream()
                        .map(own -> Reading.of("The sheet " + Words.quoted(own), Setting.SHEET, own))
                        .toList());
    }

    private static boolean holdsNumbers(Grid grid) {
        return IntStream.range(0, grid.size())
                        .filter(row -> grid.cells(row).stream().anyMatch(Cell::isNumber))
                        .limit(2)
                        .count()
                == 2;
    }
}
