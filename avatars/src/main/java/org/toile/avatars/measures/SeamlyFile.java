package org.toile.avatars.measures;

import static org.toile.avatars.io.InputFiles.printable;
import static org.toile.avatars.io.InputFiles.quoted;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Figure;
import org.toile.avatars.LengthUnit;
import org.toile.avatars.Measure;

/** One person's measurements from Seamly2D ({@code .smis}) or Valentina ({@code .vit}). Zero means not measured. */
final class SeamlyFile {
    private static final Map<Measure, List<String>> NAMES = Map.ofEntries(
            Map.entry(Measure.HEIGHT, List.of("height")),
            Map.entry(Measure.BUST, List.of("bust_circ")),
            Map.entry(Measure.WAIST, List.of("waist_circ")),
            Map.entry(Measure.HIPS, List.of("hip_circ")),
            Map.entry(
                    Measure.SHOULDER_WIDTH,
                    List.of("width_shoulder", "shoulder_tip_to_shoulder_tip_f", "shoulder_tip_to_shoulder_tip_b")),
            Map.entry(Measure.NECK, List.of("neck_mid_circ", "neck_circ")),
            Map.entry(Measure.NECK_TO_WAIST, List.of("neck_side_to_waist_b")),
            Map.entry(Measure.WAIST_TO_HIP, List.of("height_waist_side_to_hip", "waist_to_hip_side")),
            Map.entry(Measure.WAIST_TO_CROTCH, List.of("rise_length_side", "rise_length_side_sitting")),
            Map.entry(Measure.WAIST_TO_FLOOR, List.of("height_waist_side", "leg_waist_side_to_floor")),
            Map.entry(Measure.UPPER_ARM, List.of("arm_upper_circ")),
            Map.entry(Measure.WRIST, List.of("arm_wrist_circ")),
            Map.entry(Measure.ARM_LENGTH, List.of("arm_shoulder_tip_to_wrist", "arm_shoulder_tip_to_wrist_bent")),
            Map.entry(Measure.THIGH, List.of("leg_thigh_upper_circ")));

    private final Map<String, String> formulas = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();
    private int people;

    private SeamlyFile() {}

    static Reading read(String xml) {
        // Neither program writes one, and without it there is no entity to fetch or expand.
        if (xml.contains("<!DOCTYPE")) {
            throw new AvatarException("it has a DOCTYPE, which a Seamly2D or Valentina file never has; remove it");
        }
        SeamlyFile file = new SeamlyFile();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            file.gather(factory.createXMLStreamReader(new StringReader(xml)));
        } catch (XMLStreamException e) {
            Location place = e.getLocation();
            throw new AvatarException(
                    (place == null ? "" : "line " + place.getLineNumber() + ": ") + "not valid XML: "
                            + printable(String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", ""), 200),
                    e);
        }
        return file.person();
    }

    private void gather(XMLStreamReader xml) throws XMLStreamException {
        xml.nextTag();
        switch (xml.getLocalName()) {
            case "smis", "vit" -> {}
            case "smms", "vst" ->
                throw new AvatarException("this is a multisize table; save one person's measurements as .vit or .smis");
            default ->
                throw new AvatarException("this XML is " + quoted(xml.getLocalName())
                        + ", not one person's measurements from Seamly2D or Valentina");
        }
        while (xml.hasNext()) {
            xml.next();
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "unit", "gender", "sex" -> put(settings, xml.getLocalName(), xml.getElementText());
                case "body-measurements" -> {
                    if (++people > 1) {
                        throw Person.several(people, List.of());
                    }
                }
                case "m" -> put(formulas, attribute(xml, "name"), attribute(xml, "value"));
                default -> {}
            }
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
    }

    private static void put(Map<String, String> values, String name, String value) {
        if (values.put(name, value.strip()) != null && !name.isEmpty()) {
            throw new AvatarException(quoted(name) + " is given twice; keep one person in each file");
        }
    }

    private Reading person() {
        if (!settings.containsKey("unit")) {
            throw new AvatarException("it has no <unit>");
        }
        double unit = LengthUnit.parse(printable(settings.get("unit"), 40)).metres();
        String gender = settings.getOrDefault("gender", settings.getOrDefault("sex", ""));
        boolean named = !gender.matches("(?i)unknown|");
        Formulas values = new Formulas(formulas);
        return Foreign.person(
                named ? Person.figure(gender) : Figure.WOMAN,
                NAMES,
                name -> formulas.containsKey(name) ? unit * values.of(name) : Double.NaN,
                named ? List.of() : List.of("The file names no gender, so the figure is a woman's."));
    }
}
