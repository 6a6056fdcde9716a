package dev.splc.vail.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GeoTest {
    /** A square with a square hole. */
    private static final Object FRAME =
            shape("Polygon", "[[[0,0],[9,0],[9,9],[0,9],[0,0]], [[3,3],[6,3],[6,6],[3,6],[3,3]]]");

    private static Object shape(String type, String coordinates) {
        return Values.object("type", type, "coordinates", Json.parse(coordinates));
    }

    @Test
    void bordersAreWithinAndHolesAreNot() {
        assertThat(Geo.within("POINT(1 1)", FRAME)).isTrue();
        assertThat(Geo.within("POINT(9 4)", FRAME)).isTrue();
        assertThat(Geo.within("POINT(4 4)", FRAME)).isFalse();
        assertThat(Geo.within("POINT(-1 0)", FRAME)).isFalse();
        assertThat(Geo.within(FRAME, FRAME)).isTrue();
        assertThat(Geo.within(shape("LineString", "[[1,4],[8,4]]"), FRAME)).isFalse();
        assertThat(Geo.within(shape("Polygon", "[[[1,1],[8,1],[8,8],[1,8]]]"), FRAME))
                .isFalse();
    }

    @Test
    void shapesIntersectByCrossingOrContaining() {
        assertThat(Geo.intersects(shape("LineString", "[[-1,1],[10,1]]"), FRAME))
                .isTrue();
        assertThat(Geo.intersects(FRAME, shape("LineString", "[[1,1],[2,2]]"))).isTrue();
        assertThat(Geo.intersects(shape("LineString", "[[4,4],[5,5]]"), FRAME)).isFalse();
    }

    @Test
    void distanceIsToTheNearestPoint() {
        assertThat(Geo.distance("POINT(4 -1)", FRAME)).isCloseTo(111_195, within(1.0));
        assertThat(Geo.distance("POINT(179.5 0)", "POINT(-179.5 0)")).isCloseTo(111_195, within(1.0));
    }
}
