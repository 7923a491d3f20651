<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>Account</name>
    <message>
        <source>%1 was painted after the trace was cut, so there is no step to show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before the trace was cut it was written %1 times, first in step %2 and last in step %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was written %1 times, first in step %2 and last in step %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was written once, in step %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On its way from the seed, the fill slipped diagonally from %1 to %2, between %3 and %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 had not been painted when the run was cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was never written.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>AetNarrator</name>
    <message>
        <source>Scanline with ET and AET</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps only the edges that cross the current row, in order, and steps each x exactly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a pixel exactly on a span&apos;s right end is painted. Half-open leaves it to the neighbouring polygon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>half-open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether y grows or shrinks from row to row. The last row of each edge is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ascending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>descending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>put each edge in the ET bucket of its ymin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>put each edge in the ET bucket of its ymax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>y ← the row of the first bucket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while the ET or the AET has entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>move bucket y into the AET</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>order the AET by x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint each span: ⌈left⌉ … ⌈right⌉ − 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint each span: ⌈left⌉ … ⌊right⌋</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>y ← y + 1; drop entries with ymax = y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>y ← y − 1; drop entries with ymin = y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x ← x + 1/m in each entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x ← x − 1/m in each entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge table (ET)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active edge table (AET)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bucket of row %1 gets the edges that start there: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bucket of row %1 moves into the AET: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In order of x the AET is %1, with x at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. The right end is excluded, so %6 is not painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5, so pixels %6 to %7 are painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5, so pixel %6 is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. The right end is excluded, so nothing is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. No pixel lies in between, so nothing is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. %6 lies in between, so it is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. Both ends are included, so %6 is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. The left end is included, so %6 is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ends on row %2, so it is dropped before that row is painted, and no span covers %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 is next. The edges that end there leave the AET: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For row %1, adding 1/m to each x gives %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For row %1, subtracting 1/m from each x gives %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Arguments</name>
    <message>
        <source>“%1” has no option “%2”. Its options are: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. Its values are: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An argument is missing. Usage: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is one argument too many. Usage: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 is missing. Usage: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 must be a whole number from %2 to %3, not “%4”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 must be two whole numbers within ±%L2, such as 6,5, not “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 must be a size from 1x1 to the limit of %2x%2, not “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--timeout must be a number of seconds above 0, not “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--size and --fit both set the size of the canvas. Give only one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Name at least %n algorithm(s), each with -a. “fillscope list” shows them.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This command takes at most %n algorithm(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is the file being converted, and would be lost. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--raw writes PNG only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polygon fills:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed fills:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>BracketedReader</name>
    <message>
        <source>A bracket is opened and never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its brackets are nested deeper than the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a vertex with an x and a y.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has numbers that are not in brackets, unlike the other vertices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not labelled like the other vertices, so it may not be one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has no brackets, unlike the vertices after it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Captions</name>
    <message>
        <source>Difference of %1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>off</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln pixel(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No pixel differs</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln pixel(s) differ</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes off the canvas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reads off the canvas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>halfway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>last</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Catalog</name>
    <message>
        <source>Its id “%1” is already taken by %2. Give it another id in describe().</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no algorithm “%1”. The algorithms are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CommandTable</name>
    <message>
        <source>An algorithm: id, or id:option=value,… Without it, the scene&apos;s panes are used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write. A figure may be .png, .svg, .pdf or .tex (TikZ).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the PNG with one pixel for each pixel of the canvas, and nothing else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says why each algorithm treats this pixel as it does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes the figure of this step alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes decimals instead of exact fractions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many times to run each algorithm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to print the result: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets the size of the canvas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets the size of the canvas, and scales the shapes to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where seed fills start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also loads the plugins in this folder. It may be given more than once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops a run after this time. The default is 10.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops a run that uses more memory than this. The default is 2048.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs plugins inside this program, with no limits, for a debugger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language: en, pt_BR, pt_PT or es.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists the algorithms and their options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fills a scene, and draws a small result as text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts the pixels on which algorithms differ, and says where they lie.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prints the steps and tables of a run, or writes them as slides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times the fill alone, with tracing off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes any readable file as a scene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FILE is a scene, a list of vertices, a shape, a picture, or one of these examples: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 fine, 1 results differ or a grade is below full marks, 2 bad usage or input, 3 a plugin failed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>painted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not painted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (step %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is off the canvas of %2 × %3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CrossingNarrator</name>
    <message>
        <source>Crossings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>peak: twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>valley: twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>passing: once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>passing: twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 both have their ymax on row %3: a peak, so both count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 both have their ymin on row %3: a valley, so both count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ring passes through row %3 from %1 to %2, so only %4 counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ring passes through row %3 from %1 to %2. With the vertex rule off both count, which breaks the row&apos;s parity.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DescriptionDecoder</name>
    <message>
        <source>It declares the option “%1” twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be an id or an option&apos;s value: use lower-case letters, digits and hyphens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The default of its option “%1” is outside that option&apos;s range.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Draft</name>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than the limit of %L1 vertices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A coordinate is too large to be a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the polygons were scaled. The image and the drawing keep their pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertex number %1 has the coordinate %2, past the limit of ±%L3. Fit the shape to a canvas to scale it down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln vertex(es) with fractions were rounded to whole pixels.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln vertex(es) lie off the canvas of %1 × %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Exercise 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ET/AET scanline paints 66 pixels and the naive one 77. Click a pixel on which they differ to see why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ET/AET scanline paints 28 pixels. On row 5 the AET has four edges, as the valley C has just added two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The double loop includes all four sides. The scanline leaves out the sides at xmax and ymax, so it paints exactly the area, 10 × 7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each row has a single span. Rounding its ends paints some pixels whose centres are outside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convex heptagon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A convex polygon never has more than two active edges. Testing each pixel gives the same result, with far more work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concavity opening sideways</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The polygon is concave, yet each row has a single span. The ring passes through the vertex C, so it counts once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concavity opening upwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From row 6 to row 11 there are two spans. The vertex D is a valley, so it counts twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triangle with a hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hole&apos;s edges go into the same table as the others. Pairing the crossings leaves it empty, with no special case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows 5 to 7 cross both holes, so they have three spans. The seed fill goes round the holes, and leaves their outlines unpainted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A star under both rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The left star is even-odd, so its centre is empty, and the right one is non-zero, so it is full. An algorithm that only counts parity empties both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unpainted top row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No edge is active on its ymax, so the naive scanline never paints row 11. The option “Top row” adds just that row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A vertex counted twice loses a span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without the vertex rule, A gives two crossings on row 6, which pair with each other. The span across the polygon is lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A vertex counted twice gains a span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without the vertex rule, D and F each count twice on row 8. The pairs shift, and the gap between them is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thin corners</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between shallow edges the tip falls between two rows, and pixels near it are lost. Drawing the outline brings them back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who owns a shared edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With half-open spans, the diagonal belongs to the triangle on its right and each pixel is written once. With closed spans both write it, and the later one wins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlapping polygons by priority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both give the same picture. One polygon after another writes the overlaps again, while a single sweep writes each pixel once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diagonal leak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outline of a slanted edge is only 8-connected, so an 8-connected fill slips between its pixels. Click a pixel outside to see the way it took.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A diagonal neck</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two rooms touch only at a corner. A 4-connected fill stays in the first, and an 8-connected one fills both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boundary against flood</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boundary fill paints over the orange band, as only the boundary and fill colours stop it. Flood fill keeps to the seed&apos;s colour, and stops at the band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stack, queue and spans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All three paint the same pixels, each in its own order. The stack grows far longer than the queue, and the stack of spans stays shortest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Float drift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The slanted edge starts 30,000 rows away, and each float addition on the way is rounded. By the time it reaches the canvas, the naive x is off by whole pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sorting everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ring has 500 edges, but few cross any one row. The naive scanline sorts them all on every row, and makes over ten times as many comparisons.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>No font is installed, so the figure would have no text. Install one, such as DejaVu Sans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is too detailed for TikZ. Export it as PDF or PNG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name must end in .png, .svg, .pdf, .tex or .tikz.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Failure</name>
    <message>
        <source>The plugin crashed (%1): it used memory that is not its own. Look for an index out of range or a null pointer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plugin crashed (%1): it overflowed its stack. Look for recursion that goes too deep, or a huge local array.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plugin crashed (%1), most likely on an integer division by zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plugin aborted (%1). Look for a failed assertion, or a write past the end of an array.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plugin crashed (%1). Look for a function that ends without returning its value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plugin&apos;s process was ended (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plugin threw an exception: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plugin ended its process with status %1, instead of returning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plugin was stopped after %1 s. Look for a loop that never ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plugin needed more than its %1 MiB of memory. Look for a list or stack that only grows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FastWords</name>
    <message numerus="yes">
        <source>The mask of row %1 paints %n pixel(s), each span from ⌈left⌉ to ⌈right⌉ − 1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FreehandTool</name>
    <message>
        <source>Drag to draw pixels in the pencil&apos;s colour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to erase drawn pixels. Polygons and the image stay.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>It is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is neither text nor a PNG, BMP, JPEG or GIF picture.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>IntersectionsNarrator</name>
    <message>
        <source>Every edge is tested, and none meets row %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every edge is tested. Those that count on row %1 are %2, with x at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounded and sorted, the crossings are %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. Rounded, that paints pixels %6 to %7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On row %1, %2 at %3 is left without a partner, so it paints only its own pixel, %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. Both round to %6, so that pixel is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge tests</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>JsonGeometryReader</name>
    <message>
        <source>No polygon was found in its JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%1” must be a list of points, each [x, y].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single points were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines were closed and taken as rings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unknown field “%1” was ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%1” must be a point with a numeric x and y.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first two numbers of each point were used.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>JsonText</name>
    <message>
        <source>Its brackets are nested deeper than the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of its objects has more than the limit of %L1 fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON ends too soon. The file may have been cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON is broken near “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ListWords</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1, “%2”, was taken as a heading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commas were taken as decimal commas.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>NaiveNarrator</name>
    <message>
        <source>Naive sorting scanline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bubble-sorts all the edges on every row, steps x as a float, and rounds both ends of a span.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also paints row YMAX, counting the edges that end there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also draws each edge as a line, which restores thin corners.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At ymax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether an edge is still active on its ymax. Counting it shows how parity breaks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>skip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>put every edge in one table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for y from YMIN to YMAX − 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for y from YMIN to YMAX</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bubble-sort the whole table by x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>find the edges with ymin ≤ y &lt; ymax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>find the edges with ymin ≤ y ≤ ymax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on row YMAX, those that end there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint each pair: round(left) … round(right)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x ← x + Δx/Δy in each edge found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>draw each edge as a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All edges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edges go into one table, each with its x at ymin: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 is YMAX, and the loop stops before it, so %2 is not painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1: sorting the whole table moves nothing. Comparisons: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1: sorting the whole table moves %4. Comparisons: %2. Swaps: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ends on row %2, and no span of that row covers %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edges still count on their ymax, so on row %1 a vertex that the ring passes through counts twice, which breaks the row&apos;s parity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No edge is active on row %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edges active on row %1 are %2, with x at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each float addition is rounded, and along %1 that adds up: on row %2 its x is %3 instead of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. These round to %6 and %7, and both ends are included, so %8 is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. Both round to %6, so that pixel is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. Rounded, that paints pixels %6 to %7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On row %1, %2 at %3 is left without a partner, so it paints nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adding Δx/Δy to each active x gives %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outline of %1 is drawn from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swaps</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ObjReader</name>
    <message>
        <source>The face uses a vertex that does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is not flat. It is seen along z, which was dropped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is flat, so its %1 and z were taken as x and y.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ParityNarrator</name>
    <message>
        <source>The ring passes through row %2, so %1 is shortened to end on row %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No edge is active on row %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The walk along row %1 goes from the first crossing, %2, to the last, %3. It never reaches %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On row %1 the edges have x at %2, which gives the crossings %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is itself a crossing, rounded from %2 at %3, so it is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 the count of crossings passed is %2. That is odd, so it is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 the count of crossings passed is %2. That is even, so it is not painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels walked</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Picture</name>
    <message>
        <source>The picture is damaged or cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is %1 × %2, past the limit of %3 × %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture has transparent parts, so the background is transparent too.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlaceNames</name>
    <message>
        <source>at a vertex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on an edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>near an edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outside</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlainRowReader</name>
    <message>
        <source>This could be one vertex with decimal commas, or two vertices. Write decimal points, or a semicolon between x and y, or one vertex on each line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1 numbers. Put one vertex on each line, or all of them on one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a vertex with an x and a y.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1 numbers, so one x has no y.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PointTestNarrator</name>
    <message>
        <source>Edges that the ray meets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No edge with ymin ≤ y &lt; ymax crosses the row at or left of %1, so it is not painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ray going left from %1 meets %2. That is an odd number, so it is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ray going left from %1 meets %2. That is an even number, so it is not painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ray going left from %1 meets %2. The directions add up to %3, so it is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ray going left from %1 meets %2. The directions add up to 0, so it is not painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in no polygon&apos;s bounding box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge tests</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PriorityNarrator</name>
    <message>
        <source>Scanline with priorities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweeps all polygons at once and paints the top one, so each pixel is written once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>put the edges of all polygons in one ET</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each row y, from the lowest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>update the AET and order it by x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each edge of the AET</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>update its polygon&apos;s count: in or out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint up to the next edge as the top polygon that is in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active edge table (AET)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polygons on this row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ends on row %2, so it is dropped before that row is painted, and no span covers %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edges of all polygons go into one ET. Entries: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No edge is active on row %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On row %1 the AET is %2, with x at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After %1 at %2, polygon %3 is in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After %1 at %2, polygon %3 is out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 runs from %2 at %3 to %4 at %5. The right end is excluded, so %6 is not painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 at %2 up to %3 at %4, which is excluded, there is no pixel to paint.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %2 at %3 to %4 at %5 on row %1, the top polygon that is in is %6. It paints pixel %7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %2 at %3 to %4 at %5 on row %1, the top polygon that is in is %6. It paints pixels %7 to %8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>There is no display, so the window cannot open. Here is the comparison as text. “fillscope --help” lists what works without a window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>QtPainter</name>
    <message>
        <source>Qt&apos;s QPainter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lets a real graphics library fill the polygon, with no antialiasing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shift by half a pixel, to Qt&apos;s pixel centres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>let QPainter fill the polygon in an image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>copy the image&apos;s spans to the canvas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QPainter fills polygon %1, by its own boundary rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QPainter painted row %1 from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QPainter did not paint %1, and gives no reason.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Recording</name>
    <message>
        <source>%1 is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is written, but it is off the canvas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 is painted from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 is written from %2 to %3, but that is off the canvas.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RectangleFill</name>
    <message>
        <source>Rectangle fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paints each polygon&apos;s whole bounding box in a double loop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>find the bounding box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for y from ymin to ymax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for x from xmin to xmax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint (x, y)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It paints the whole bounding box, whatever the shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bounding box runs from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 of the bounding box is painted from %2 to %3, with both ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in no polygon&apos;s bounding box.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RingAssembler</name>
    <message>
        <source>No vertices were found in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A last vertex that repeats the first was dropped, as rings close by themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The “-1 -1” on line %1 was taken as a vertex, not as the end of the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The “-1 -1” on line %1 was taken as the end of the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The canvas is past the limit of %1 × %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 was taken as the size of the canvas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It looks like a count of %1, but the number of vertices after it is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 was taken as a count of vertices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has one number, but a vertex needs an x and a y.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1 numbers, but line %2 has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1 numbers, and it is unclear which are x and y. Add a header that names the columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first number of each vertex was taken as its index.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last number of each vertex is always the same, so it was dropped as a z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank lines were ignored, because not every block has three vertices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its %1 blocks were taken as the rings of one polygon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The list returns to its first vertex and goes on, so it was taken as an outer ring with %n hole(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RingTool</name>
    <message>
        <source>A hole needs a polygon. Draw one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click inside a polygon to place the hole&apos;s first vertex.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to place the first vertex.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not closed. Click to add vertices; Backspace removes one, Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not closed. Click the first vertex or press Enter to close it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer than three distinct vertices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All vertices are on one line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It crosses or touches itself, which is allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many edges to check for crossings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valid polygon.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Run</name>
    <message>
        <source>The scene asks for non-zero, but this algorithm knows even-odd only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The trace was cut after %Ln step(s). The result is whole.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Its last step was number %L1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To find the line, save the scene as FILE, start this command, and type “run” and then “bt”: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is painted yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Finished, with %Ln pixel(s) painted.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Runner</name>
    <message>
        <source>The system gave no memory to share with a plugin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be started: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a plugin, or its file is only half written. Build it again. Qt says: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was built with Qt %1, but Fillscope runs on Qt %2. Build it again on this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its class lacks the line Q_INTERFACES(fill::Algorithm).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was built for the interface “%1”, but this Fillscope has “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It could not be loaded: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ScanlineFast</name>
    <message>
        <source>Fast scanline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marks crossings in a bit mask instead of sorting them, and paints many pixels at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each edge, on each row with ymin ≤ y &lt; ymax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>toggle the bit of pixel ⌈x⌉</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint from each set bit up to the next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No span of the mask covers %1. A span stops before its right end, and an edge does not count on its ymax.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crossings of polygon %1 are marked in a bit mask, with no sorting.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Scanner</name>
    <message>
        <source>“%1” was expected before “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number was expected at “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape ends too soon.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SceneReader</name>
    <message>
        <source>The field “%1” is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%1” must be a list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%1” must be an object, in braces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unknown field “%1” was ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%1” must be a pair of numbers, [x, y].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%4” must be a list of %1 whole numbers, each from %L2 to the limit of %L3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%1” must be text, in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%1” must be a colour such as “#2a7ab9”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%3” must be “%1” or “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%1” must be a picture in base64, such as “data:image/png;base64,…”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a scene of version %1, and this Fillscope reads up to version %2. Open it with a newer Fillscope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%2” must be the number %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%2” must be “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “panes” lists more than the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field “%1” must be [y, first, last], with first no greater than last.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SceneWriter</name>
    <message>
        <source>It holds a scene from a newer Fillscope, so it was left as it is. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene would be larger than the limit of %1 MB, and could not be opened again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SeedTool</name>
    <message>
        <source>Click where seed fills should start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pane uses the seed. Choose a boundary, flood or span fill in one.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SelectTool</name>
    <message>
        <source>The scene is empty. Choose the Polygon tool, or open an example.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a pixel to ask why. Drag a vertex, a polygon or the seed. Double-click an edge to add a vertex.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Setup</name>
    <message>
        <source>%1 has no options, but “%2” was given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no option “%2”. Its options are: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option “%1” of %2 cannot be “%3”. Its values are: %4.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ShapeTool</name>
    <message>
        <source>Now choose the other end. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag, or click both ends, to draw a Bresenham line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now choose a point on the circle. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag from the centre to draw a midpoint circle.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Slides</name>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SpanNarrator</name>
    <message>
        <source>Stack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A span stops at %1, which does not match the colour that the seed had.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The span around the seed %1 is painted from %2 to %3, and pushed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scan finds %1. The span around it is painted from %2 to %3, and pushed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fill scanned %1, but it does not match the colour that the seed had.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The span of row %1 from %2 to %3 is popped, and the rows beside it are scanned from %4 to %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deepest stack</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SpreadNarrator</name>
    <message>
        <source>Order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stack goes deep first, as recursion does. A queue spreads in waves. The result is the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>queue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint the seed and push it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint the seed and enqueue it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while the stack is not empty, with p its top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while the queue is not empty, with p its front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if p has no neighbour left to try, remove p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>else q ← its next neighbour: +x, −x, +y, −y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>else q ← its next neighbour: +x, −x, +y, −y, diagonals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint q and push it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint q and enqueue it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if q has neither the boundary nor the fill colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boundary fill, 4-connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boundary fill, 8-connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spreads from the seed until it meets the boundary colour or the fill colour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if q has the colour that the seed had</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flood fill, 4-connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flood fill, 8-connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spreads from the seed over the pixels that have the colour that the seed had.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two colours match when no channel differs by more than this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The seed %1 already has the fill colour, so nothing is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The seed %1 is off the canvas, so nothing is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The seed %1 is on the boundary colour, so nothing is painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fill never reached %1: moving along rows and columns only, every way there from the seed %2 is blocked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fill never reached %1: even with diagonal moves, every way there from the seed %2 is blocked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Queue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fill starts by painting the seed, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, a neighbour of %2, is painted and pushed, at depth %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>After %n pop(s), %1, a neighbour of %2, is painted and pushed, at depth %3.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1, a neighbour of %2, is painted and joins the queue, in place %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n pixel(s) leave the queue. Then %1, a neighbour of %2, is painted and joins it, in place %3.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>From %2 the fill tried %1, but its colour, %3, does not match the one that the seed had.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %2 the fill tried %1, but its colour, %3, matches the boundary colour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %2 the fill tried %1, but it had the fill colour from the start, so it counts as done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pixel on the stack has a neighbour left to paint, so all are popped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pixel in the queue has a neighbour left to paint, so all leave it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deepest stack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest queue</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Spreadsheet</name>
    <message>
        <source>A quote is opened and never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More than one column is called “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more cells than the header has names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cell for %1 is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x was read from column %1 and y from column %2, as the header says.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It puts y before x, but the lines below are not separated in the same way.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SvgOutline</name>
    <message>
        <source>Curves were replaced by straight edges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path has no valid command before “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The transform “%1” is not valid.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SvgReader</name>
    <message>
        <source>The SVG is broken: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No shape has a fill, so the unfilled ones were taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shapes with no fill were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SVG has no polygon, rectangle, ellipse or path. Convert text and clones to paths first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length %1=“%2” cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its elements are nested deeper than the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” elements were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The position and size of an inner “svg” element were ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” attributes were ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fill “%1” is not a plain colour, so the default colour was used.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SweepNarrator</name>
    <message>
        <source>No edge counts on the row of %1, so nothing is painted there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On row %1 one span ends with %2 at %3, and the next starts with %4 at %5. %6 lies between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On row %1 the first span starts with %2 at %3, and %4 lies before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On row %1 a span ends with %2 at %3. %4 lies beyond it, and no other span covers it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is horizontal, so it is left out, and no span of row %2 covers %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizontal edges are left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TraceWords</name>
    <message>
        <source>%1 is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message>
        <source>The results agree here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The results differ, but a run was cut short, so it cannot be judged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A seed fill follows the colours of pixels, not the edges, so the place does not say which result is right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference is a convention, not an error: algorithms round crossings in different ways.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference is a convention, not an error: each algorithm chooses which parts of the boundary belong to the polygon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 uses the even-odd rule, while the scene asks for non-zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 departs from the shape here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 departs from the shape here, and its trace was cut before it could give a cause.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 paints it %2, but the top polygon there is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 paints a pixel that is outside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 leaves out a pixel that is inside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference has a known cause.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference is an error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the vertex %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lies exactly on the edge %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is near an edge: %2 meets its square, but misses its centre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is inside the polygon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is inside a polygon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is outside, as the scene has no polygon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is outside the polygon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is outside every polygon.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>VertexRuleOption</name>
    <message>
        <source>Vertex rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts a vertex once where the ring keeps rising or falling. Turn it off to see the fault that it prevents.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>WholeFile</name>
    <message>
        <source>It cannot be written, because its folder does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be written: %1. The old file is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>WktReader</name>
    <message>
        <source>Lines were closed and taken as rings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The coordinates on line %1 are not part of a polygon, and were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point has too many or too few numbers. A comma may be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first two numbers of each point were used.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::AlgorithmChooser</name>
    <message>
        <source>Algorithm</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::AlgorithmPane</name>
    <message>
        <source>Pane menu</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Canvas of pane %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Painted colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour by paint order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour by times written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close this pane</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln pixel(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>app::CanvasView</name>
    <message>
        <source>Arrow keys move the cursor, Space clicks, and Shift with an arrow key drags.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::ColorButton</name>
    <message>
        <source>Blue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Green</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pink</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Black</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>White</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::DifferencePane</name>
    <message>
        <source>Panes to compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Canvas of the difference</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::Document</name>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::DrawMenu</name>
    <message>
        <source>&amp;Draw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select and ask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pencil</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eraser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Background</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste vertices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Insert vertex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete &amp;vertex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R&amp;aise polygon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lower polygon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete polygon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rando&amp;m polygon…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Canvas &amp;size…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear the scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random polygon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Self-intersecting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Vertices, at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Canvas size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Comparison…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected &amp;pane…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected run as &amp;slides…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;opy the comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the selected p&amp;ane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pane %1 has no result yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps are still being recorded. Try again in a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was copied.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Examples…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::Gallery</name>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Shapes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mouse and keyboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a canvas, the wheel zooms at the cursor. Dragging with the right or middle button pans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a mouse: the arrow keys move the cursor, by ten pixels with Ctrl. Space clicks, and Shift with an arrow key drags.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page Down and Page Up step, by whole rows with Shift. F5 starts and ends a presentation. The menus show all other keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plugins…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Fillscope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compares fill algorithms, pixel by pixel and step by step. It is free software under the MIT licence, and runs on Qt %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::ImportPreview</name>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit the shapes to the canvas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was guessed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polygons: %L1. Vertices: %L2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::Inspector</name>
    <message>
        <source>Why this pixel?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click any pixel to see where it lies, and why each algorithm paints it or leaves it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All of them are on the boundary, so the difference is one of convention.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A difference inside or outside is more than a convention. Click such a pixel for its cause.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording the steps…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 paints it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not paint it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to step %L1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::LessonBanner</name>
    <message>
        <source>You have changed this example. Open it again from the gallery to see its lesson.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::MainWindow</name>
    <message>
        <source>The window has at most %1 panes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why this pixel?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::PaneNotice</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the plugin printed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plugin paints other pixels when it is traced, so its steps do not show this result.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::PluginList</name>
    <message>
        <source>Did not load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folders searched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plugins</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::Recovery</name>
    <message>
        <source>No recovery copy could be kept. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::RunThread</name>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::SceneFiles</name>
    <message>
        <source>Scenes, vertex lists, shapes and pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fillscope scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is the imported file, which would be lost. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has changes that are not saved. Save them?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fillscope was stopped with unsaved work, last changed on %1. Restore it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work could not be restored.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::ScenePanel</name>
    <message>
        <source>Polygon %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polygon&apos;s colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even-odd rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-zero rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a polygon, or type or paste its vertices here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::StatusLine</name>
    <message numerus="yes">
        <source>%n plugin(s) did not load</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>app::StepsMenu</name>
    <message>
        <source>&amp;Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back one row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back one step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward one step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward one row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move all panes together</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::StepsPanel</name>
    <message>
        <source>Pseudocode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Play or Page Down to go through the steps.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::TimelineBar</name>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln step(s)/s</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>All panes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves all panes together: by row where they sweep the same way, and otherwise by pixels painted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>step %L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Play or Page Down to record the steps.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::VertexTable</name>
    <message>
        <source>Vertices</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>app::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit the canvas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;y points down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Decimals instead of fractions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add a pane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close the selected pane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the &amp;next pane</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fill</name>
    <message>
        <source>Point-in-polygon test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Casts a ray for every pixel of the bounding box. It is simple, exact and slow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each pixel (x, y) of the bounding box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>find the edges with ymin ≤ y &lt; ymax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>count those that cross the row at or left of x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint if the fill rule says inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scanline by intersections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intersects every edge with every row, rounds the crossings, and paints between pairs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>leave out the horizontal edges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for y from YMAX down to YMIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x ← x₁ + (Δx/Δy)(y − y₁) for each edge on the row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>count a passing vertex once, a peak or valley twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>count every vertex twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round the crossings and sort them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint each pair, with both ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scanline by parity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walks each row pixel by pixel, and paints while it has passed an odd number of crossings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at a passing vertex, shorten the lower edge by a row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x ← x − 1/m in each edge; round to get its crossing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each pixel from the first crossing to the last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>count the crossings passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint if the count is odd, or on a crossing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Span fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flood fill that paints a whole span at a time, so its stack stays small.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connectivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With 8, spans that touch only at a corner are connected too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint the span around the seed and push it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while the stack is not empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pop a span, and scan the two rows beside it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each pixel there with the seed&apos;s colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paint the whole span around it and push it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
