<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US" sourcelanguage="en">
<context>
    <name>Arguments</name>
    <message numerus="yes">
        <source>Name at least %n algorithm(s), each with -a. “fillscope list” shows them.</source>
        <translation>
            <numerusform>Name at least %n algorithm, each with -a. “fillscope list” shows them.</numerusform>
            <numerusform>Name at least %n algorithms, each with -a. “fillscope list” shows them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This command takes at most %n algorithm(s).</source>
        <translation>
            <numerusform>This command takes at most %n algorithm.</numerusform>
            <numerusform>This command takes at most %n algorithms.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Captions</name>
    <message numerus="yes">
        <source>%Ln pixel(s)</source>
        <translation>
            <numerusform>%Ln pixel</numerusform>
            <numerusform>%Ln pixels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln pixel(s) differ</source>
        <translation>
            <numerusform>%Ln pixel differs</numerusform>
            <numerusform>%Ln pixels differ</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Draft</name>
    <message numerus="yes">
        <source>%Ln vertex(es) with fractions were rounded to whole pixels.</source>
        <translation>
            <numerusform>%Ln vertex with fractions was rounded to whole pixels.</numerusform>
            <numerusform>%Ln vertices with fractions were rounded to whole pixels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln vertex(es) lie off the canvas of %1 × %2.</source>
        <translation>
            <numerusform>%Ln vertex lies off the canvas of %1 × %2.</numerusform>
            <numerusform>%Ln vertices lie off the canvas of %1 × %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FastNarrator</name>
    <message numerus="yes">
        <source>The mask of row %1 paints %n pixel(s), each span from ⌈left⌉ to ⌈right⌉ − 1.</source>
        <translation>
            <numerusform>The mask of row %1 paints %n pixel, each span from ⌈left⌉ to ⌈right⌉ − 1.</numerusform>
            <numerusform>The mask of row %1 paints %n pixels, each span from ⌈left⌉ to ⌈right⌉ − 1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>IdentificationText</name>
    <message numerus="yes">
        <source>%n rule(s) paint exactly these pixels.</source>
        <translation>
            <numerusform>%n rule paints exactly these pixels.</numerusform>
            <numerusform>%n rules paint exactly these pixels.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LessonPage</name>
    <message numerus="yes">
        <source>The page has room for the reasons of %Ln pixel(s): first those that differ, and those at the ends of spans.</source>
        <translation>
            <numerusform>The page has room for the reasons of %Ln pixel: first those that differ, and those at the ends of spans.</numerusform>
            <numerusform>The page has room for the reasons of %Ln pixels: first those that differ, and those at the ends of spans.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Misfit</name>
    <message numerus="yes">
        <source>The %Ln vertex(es) that start here do not divide into %1.</source>
        <translation>
            <numerusform>The %Ln vertex that starts here does not divide into %1.</numerusform>
            <numerusform>The %Ln vertices that start here do not divide into %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The list returns to its first vertex and goes on, so it was taken as an outer ring with %n hole(s).</source>
        <translation>
            <numerusform>The list returns to its first vertex and goes on, so it was taken as an outer ring with %n hole.</numerusform>
            <numerusform>The list returns to its first vertex and goes on, so it was taken as an outer ring with %n holes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Quiz</name>
    <message numerus="yes">
        <source>%n more pixel(s) are wrong.</source>
        <translation>
            <numerusform>%n more pixel is wrong.</numerusform>
            <numerusform>%n more pixels are wrong.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n edge(s) are missing.</source>
        <translation>
            <numerusform>%n edge is missing.</numerusform>
            <numerusform>%n edges are missing.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Readings</name>
    <message numerus="yes">
        <source>%Ln vertex(es), from %1 on</source>
        <translation>
            <numerusform>%Ln vertex, from %1 on</numerusform>
            <numerusform>%Ln vertices, from %1 on</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Run</name>
    <message numerus="yes">
        <source>The trace was cut after %Ln step(s). The result is whole.</source>
        <translation>
            <numerusform>The trace was cut after %Ln step. The result is whole.</numerusform>
            <numerusform>The trace was cut after %Ln steps. The result is whole.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Finished, with %Ln pixel(s) painted.</source>
        <translation>
            <numerusform>Finished, with %Ln pixel painted.</numerusform>
            <numerusform>Finished, with %Ln pixels painted.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SpreadNarrator</name>
    <message numerus="yes">
        <source>%n pixel(s) leave the queue. Then %1, a neighbour of %2, is painted and joins it, in place %3.</source>
        <translation>
            <numerusform>%n pixel leaves the queue. Then %1, a neighbour of %2, is painted and joins it, in place %3.</numerusform>
            <numerusform>%n pixels leave the queue. Then %1, a neighbour of %2, is painted and joins it, in place %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n call(s) return. Then the call for %2 makes a call for its neighbour %1, which is painted, at depth %3.</source>
        <translation>
            <numerusform>%n call returns. Then the call for %2 makes a call for its neighbour %1, which is painted, at depth %3.</numerusform>
            <numerusform>%n calls return. Then the call for %2 makes a call for its neighbour %1, which is painted, at depth %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>After %n pop(s) of what is already painted, %1 is popped and painted, and pushes %2.</source>
        <translation>
            <numerusform>After %n pop of what is already painted, %1 is popped and painted, and pushes %2.</numerusform>
            <numerusform>After %n pops of what is already painted, %1 is popped and painted, and pushes %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>After %n pop(s) of what is already painted, %1 is popped and painted. It has no neighbour left to push.</source>
        <translation>
            <numerusform>After %n pop of what is already painted, %1 is popped and painted. It has no neighbour left to push.</numerusform>
            <numerusform>After %n pops of what is already painted, %1 is popped and painted. It has no neighbour left to push.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TextMarks</name>
    <message numerus="yes">
        <source>Numbers on %Ln more line(s) were left out.</source>
        <translation>
            <numerusform>Numbers on %Ln more line were left out.</numerusform>
            <numerusform>Numbers on %Ln more lines were left out.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>app::AlgorithmPane</name>
    <message numerus="yes">
        <source>%L1 of %Ln pixel(s)</source>
        <translation>
            <numerusform>%L1 of %Ln pixel</numerusform>
            <numerusform>%L1 of %Ln pixels</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>app::IdentifyDialog</name>
    <message numerus="yes">
        <source>%n rule(s) paint exactly the marked pixels.</source>
        <translation>
            <numerusform>%n rule paints exactly the marked pixels.</numerusform>
            <numerusform>%n rules paint exactly the marked pixels.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>app::StatusLine</name>
    <message numerus="yes">
        <source>%n plugin(s) did not load</source>
        <translation>
            <numerusform>%n plugin did not load</numerusform>
            <numerusform>%n plugins did not load</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>app::TimelineBar</name>
    <message numerus="yes">
        <source>%Ln step(s)/s</source>
        <translation>
            <numerusform>%Ln step/s</numerusform>
            <numerusform>%Ln steps/s</numerusform>
        </translation>
    </message>
</context>
</TS>
