package org.toile.app.editor.simulation;

/** After an edit the cloth goes on from where it is, and ends as a drape from the start would. */
class RedrapeTest {
private static final Pattern SHIRT = Samples.named("t-shirt");
private static final Avatar WOMAN = Avatars.mannequin(Measurements.WOMAN);
private static final DrapedMesh BEFORE = Draper.drape(request(SHIRT, WOMAN), DrapeListener.NONE).mesh();

private static DrapeRequest request(Pattern pattern, Avatar avatar) { return new DrapeRequest(List.of(pattern), avatar, 0.03, 1, 0); }

@ParameterizedTest
@ValueSource(doubles = {-0.1, 0.03, 0.2})
void aMovedHem(double lower) {
Set<Corner> hem = new HashSet<>();
for (int piece = 0; piece < 2; piece++) {
List<Edge> edges = SHIRT.pieces().get(piece).edges();
double level = Extent.of(SHIRT.pieces().get(piece).outline().points()).low().y() + 0.02;
for (int edge = 0; edge < edges.size(); edge++) { if (edges.get(edge).start().y() < level) { hem.add(new Corner(piece, edge)); } }
}
check(request(Shaping.move(SHIRT, hem, new Point(0, -lower)), WOMAN), false);
}

@Test void anotherFabric() { check(request(SHIRT.withFabric(Fabrics.resolve("denim")), WOMAN), false); }

@Test void aFullerBody() { check(request(SHIRT, Avatars.mannequin(Measurements.WOMAN.with(Measure.BUST, 0.96))), false); }

@Test void aFlippedPiece() { check(request(Pieces.flip(SHIRT, 2), WOMAN), true); }

@Test void aMuchTallerBody() { check(request(SHIRT, Avatars.mannequin(Measurements.WOMAN.with(Measure.HEIGHT, 1.9))), true); }

private static void check(DrapeRequest request, boolean maySewAgain) {
Set<Stage> stages = EnumSet.noneOf(Stage.class);
Drape resumed = Draper.redrape(request, BEFORE, new DrapeListener() {
@Override public void progress(Stage stage, double fraction, Supplier<DrapedMesh> cloth) { stages.add(stage); }
});
assertTrue(maySewAgain || !stages.contains(Stage.SEW), "it was sewn again");
assertEquals(List.of(), Fitting.of(request, resumed).problems());
double[] afresh = Draper.drape(request, DrapeListener.NONE).mesh().surface().positions();
double[] positions = resumed.mesh().surface().positions();
double apart = Math.sqrt(3 * IntStream.range(0, afresh.length).mapToDouble(i -> Math.pow(afresh[i] - positions[i], 2)).average().orElseThrow());
System.out.println("apart " + apart + stages);
assertEquals(0, apart, 0.025, "root mean square distance from a drape from the start");
}
}
