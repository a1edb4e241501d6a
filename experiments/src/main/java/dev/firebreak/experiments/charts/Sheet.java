package dev.firebreak.experiments.charts;

import java.util.List;

/**
 * The sizes of a printed chart, in the units of its fonts.
 *
 * @param bare whether the title and the notes are left off
 */
record Sheet(boolean bare, int columns, int panelWidth, int panelHeight, int margin) {
    /** A column and the whole text of a two-column paper, in points. */
    private static final float COLUMN = 240;

    private static final float PAGE = 504;

    /** Any wider, and a column would shrink the labels to under 6 points. */
    private static final int WIDEST_IN_COLUMN = 440;

    private static final int WIDEST_ON_PAGE = 920;
    private static final int WIDEST_ON_SCREEN = 1300;
    private static final int MOST_PANELS_IN_COLUMN = 6;

    /** For a screen, or a page of its own. Panels of many bars take more rows, or their labels would shrink too far. */
    static Sheet whole(int mostColumns, List<PanelLayout> panels) {
        int fitting = Math.max(1, WIDEST_ON_SCREEN / Math.max(1, widthOfBars(panels)));
        int columns = Math.min(Math.min(mostColumns, fitting), panels.size());
        int usual = columns == 1 ? 600 : columns == 2 ? 400 : 330;
        return new Sheet(
                false,
                columns,
                Math.max(usual, widthOfBars(panels)),
                (columns == 1 ? 320 : 270) + roomForNames(panels),
                10);
    }

    /** For a paper: one column wide, unless it has too many panels or bars for that. */
    static Sheet bare(List<PanelLayout> panels) {
        int width = Math.max(panels.size() == 1 ? 330 : 215, widthOfBars(panels));
        int room = panels.size() <= MOST_PANELS_IN_COLUMN ? WIDEST_IN_COLUMN : WIDEST_ON_PAGE;
        int columns = Math.max(1, Math.min(panels.size(), room / width));
        return new Sheet(
                true,
                columns,
                columns == 1 ? Math.max(330, width) : width,
                (panels.size() == 1 ? 215 : 190) + roomForNames(panels),
                2);
    }

    int width() {
        return columns * panelWidth + 2 * margin;
    }

    /** Points to a unit, in a PDF. */
    float scale() {
        if (!bare) {
            return 0.75f;
        }
        return width() <= WIDEST_IN_COLUMN ? COLUMN / width() : Math.min(0.75f, PAGE / width());
    }

    /** Wide enough for a word to stand in the place of any bar. */
    private static int widthOfBars(List<PanelLayout> panels) {
        return panels.stream()
                .filter(PanelLayout::isBars)
                .mapToInt(panel -> (int) Math.min(1600, 70 + 9 * panel.x.span() / panel.barWidth()))
                .max()
                .orElse(0);
    }

    private static int roomForNames(List<PanelLayout> panels) {
        return panels.stream().anyMatch(PanelLayout::isCategorical) ? 30 : 0;
    }
}
