// Compiles and runs a fill for Fillscope, by the protocol in its manual (programs.md). There is no need to edit it.

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

public final class Fillscope {
    private static final int STACK_BYTES = 3 << 20;
    private static final int MILLISECONDS_BETWEEN_REPORTS = 50;

    public static final class Point {
        public final int x;
        public final int y;

        private Point(List<?> pair) {
            x = number(pair.get(0));
            y = number(pair.get(1));
        }
    }

    public static final class Edge {
        public final Point from;
        public final Point to;

        private Edge(Point from, Point to) {
            this.from = from;
            this.to = to;
        }
    }

    public static final class Polygon {
        public final List<List<Point>> rings = new ArrayList<>();
        public final List<Point> vertices;
        public final List<Edge> edges = new ArrayList<>();
        public final int color;
        public final String rule;

        private Polygon(Map<?, ?> message) {
            for (Object points : (List<?>) message.get("rings")) {
                List<Point> ring = new ArrayList<>();
                ((List<?>) points).forEach(pair -> ring.add(new Point((List<?>) pair)));
                for (int i = 0; i < ring.size(); i++) {
                    edges.add(new Edge(ring.get(i), ring.get((i + 1) % ring.size())));
                }
                rings.add(ring);
            }
            vertices = rings.isEmpty() ? List.of() : rings.get(0);
            color = number(message.get("color"));
            rule = (String) message.get("rule");
        }
    }

    /** A colour is 0xAARRGGBB. */
    public static final class Canvas {
        public final int width;
        public final int height;
        private final Fillscope runner;
        private int[] pixels;
        private int paintsToFollow;
        private long reads;
        private long readsOutside;

        private Canvas(Map<?, ?> job, Fillscope runner) {
            width = number(job.get("width"));
            height = number(job.get("height"));
            paintsToFollow = job.containsKey("trace") ? number(((Map<?, ?>) job.get("trace")).get("paints")) : 0;
            this.runner = runner;
        }

        public boolean contains(int x, int y) {
            return x >= 0 && y >= 0 && x < width && y < height;
        }

        /** Off the canvas this is 0. */
        public int getPixel(int x, int y) {
            if (!contains(x, y)) {
                readsOutside++;
                return 0;
            }
            if (pixels == null) {
                pixels = runner.fetchPicture(width * height);
            }
            reads++;
            return pixels[y * width + x];
        }

        public void setPixel(int x, int y, int color) {
            fillSpan(y, x, x, color);
        }

        public void fillSpan(int y, int first, int last, int color) {
            if (first > last) {
                return;
            }
            runner.paint(y, first, last, color, paintsToFollow > 0 && paintsToFollow-- > 0 ? runner.currentLine() : 0);
            if (pixels != null && y >= 0 && y < height && first < width && last >= 0) {
                Arrays.fill(pixels, y * width + Math.max(first, 0), y * width + Math.min(last, width - 1) + 1, color);
            }
        }
    }

    private static final class Fault extends Error {
        private static final long serialVersionUID = 1;
        private final String kind;
        private final String place;

        Fault(String kind, String text, String place) {
            super(text);
            this.kind = kind;
            this.place = place;
        }
    }

    /** Reads as much JSON as Fillscope sends: objects, lists, numbers, strings and truth values. */
    private static final class JsonReader {
        private final String text;
        private int at;

        JsonReader(String text) {
            this.text = text;
        }

        Object value() {
            char first = text.charAt(at++);
            if (first == '{' || first == '[') {
                Map<Object, Object> object = new HashMap<>();
                List<Object> list = new ArrayList<>();
                while ("]}".indexOf(text.charAt(at)) < 0) {
                    Object item = value();
                    if (first == '{') {
                        at++;
                        object.put(item, value());
                    }
                    list.add(item);
                    at += text.charAt(at) == ',' ? 1 : 0;
                }
                at++;
                return first == '{' ? object : list;
            }
            return first == '"' ? string() : word(at - 1);
        }

        private Object word(int start) {
            while (",]}".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            String word = text.substring(start, at);
            return Character.isLetter(word.charAt(0)) ? Boolean.valueOf(word) : Double.valueOf(word);
        }

        private String string() {
            StringBuilder string = new StringBuilder();
            for (char c = text.charAt(at++); c != '"'; c = text.charAt(at++)) {
                if (c == '\\' && text.charAt(at++) == 'u') {
                    c = (char) Integer.parseInt(text.substring(at, at += 4), 16);
                } else if (c == '\\') {
                    c = "\b\f\n\r\t\"\\/".charAt("bfnrt\"\\/".indexOf(text.charAt(at - 1)));
                }
                string.append(c);
            }
            return string.toString();
        }
    }

    private final DataInputStream input = new DataInputStream(new BufferedInputStream(System.in));
    private final OutputStream output = new FileOutputStream(FileDescriptor.out);
    private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    /** Four numbers for each paint that is not sent yet: y, first, last and colour. */
    private final ByteBuffer paints = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private int lineOfPaints;
    private Path file;
    private Canvas canvas;
    private boolean isBusy;

    private Fillscope() {}

    public static void main(String[] arguments) throws InterruptedException {
        Fillscope runner = new Fillscope();
        System.setProperty("java.awt.headless", "true");
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        System.setIn(new InputStream() {
            @Override
            public int read() {
                throw new Fault("input", "System.in", null);
            }
        });
        Thread thread = new Thread(null, runner::answerRequests, "fill", STACK_BYTES);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> runner.reportProgress(thread)));
        thread.start();
        while (thread.isAlive()) {
            thread.join(MILLISECONDS_BETWEEN_REPORTS);
            runner.reportProgress(thread);
        }
        System.exit(0);
    }

    private void answerRequests() {
        send("{\"type\":\"ready\"}");
        for (Map<?, ?> request = receive(); request != null; request = receive()) {
            synchronized (this) {
                canvas = null;
                isBusy = true;
            }
            String answer;
            try {
                answer = request.get("type").equals("load") ? load(request) : run(request);
            } catch (InvocationTargetException | ExceptionInInitializerError wrapper) {
                answer = faultOf(wrapper.getCause());
            } catch (ReflectiveOperationException | RuntimeException | Error error) {
                answer = faultOf(error);
            }
            synchronized (this) {
                isBusy = false;
                send(answer);
            }
        }
    }

    /** So that a run that is stopped keeps its pixels, and its line is known. */
    private synchronized void reportProgress(Thread thread) {
        if (isBusy) {
            send("{\"type\":\"at\",\"calls\":" + callsOf(thread.getStackTrace()) + "}");
        }
    }

    private String load(Map<?, ?> request) throws ReflectiveOperationException {
        file = Path.of((String) request.get("file"));
        compile((String) request.get("source"));
        String kind = entry().getName().equals("fillSeed") ? "seed" : "polygon";
        return "{\"type\":\"description\",\"protocol\":1,\"kind\":\"" + kind + "\"}";
    }

    private String run(Map<?, ?> job) throws ReflectiveOperationException {
        Method entry = entry();
        canvas = new Canvas(job, this);
        if (entry.getName().equals("fillSeed")) {
            Point seed = new Point((List<?>) job.get("seed"));
            entry.invoke(null, canvas, seed.x, seed.y, number(job.get("fill")), number(job.get("boundary")));
        }
        List<?> polygons = (List<?>) job.get("polygons");
        for (int index = 0; index < polygons.size(); index++) {
            send("{\"type\":\"polygon\",\"index\":" + index + "}");
            entry.invoke(null, canvas, new Polygon((Map<?, ?>) polygons.get(index)));
        }
        return "{\"type\":\"done\"}";
    }

    private void compile(String source) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        JavaFileManager inMemory = new ForwardingJavaFileManager<>(
                compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            @Override
            public JavaFileObject getJavaFileForOutput(Location where, String name, JavaFileObject.Kind kind, FileObject from) {
                return new SimpleJavaFileObject(file.toUri(), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                    }
                };
            }
        };
        JavaFileObject unit = new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreErrors) {
                return source;
            }
        };
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options = List.of("-proc:none", "-sourcepath", ".");
        compiler.getTask(null, inMemory, diagnostics, options, null, List.of(unit)).call();
        for (Diagnostic<? extends JavaFileObject> found : diagnostics.getDiagnostics()) {
            if (found.getKind() == Diagnostic.Kind.ERROR) {
                Path where = found.getSource() == null ? file : Path.of(found.getSource().toUri());
                throw new Fault("exception", found.getMessage(Locale.ROOT), "[" + call(where, found.getLineNumber()) + "]");
            }
        }
    }

    /** From a new class loader, so that no static field keeps anything from the last run. */
    private Method entry() throws ClassNotFoundException {
        ClassLoader loader = new ClassLoader("student", Fillscope.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (!classes.containsKey(name)) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, classes.get(name).toByteArray(), 0, classes.get(name).size());
            }
        };
        Map<String, List<Class<?>>> entries = Map.of("fillPolygon", List.of(Canvas.class, Polygon.class),
                "fillSeed", List.of(Canvas.class, int.class, int.class, int.class, int.class));
        for (Method method : loader.loadClass(file.getFileName().toString().replace(".java", "")).getDeclaredMethods()) {
            boolean isStatic = Modifier.isStatic(method.getModifiers());
            if (isStatic && List.of(method.getParameterTypes()).equals(entries.get(method.getName()))) {
                method.setAccessible(true);
                return method;
            }
        }
        throw new Fault("no-entry", "static void fillPolygon(Fillscope.Canvas canvas, Fillscope.Polygon polygon)", null);
    }

    private String faultOf(Throwable error) {
        Fault fault = error instanceof Fault ? (Fault) error : null;
        Map<String, String> kinds = Map.of("StackOverflowError", "recursion", "OutOfMemoryError", "memory");
        String name = fault != null ? "" : error.getClass().getSimpleName();
        String kind = fault != null ? fault.kind : kinds.getOrDefault(name, "exception");
        String calls = fault != null && fault.place != null ? fault.place : callsOf(error.getStackTrace());
        return "{\"type\":\"fault\",\"kind\":" + quoted(kind) + ",\"name\":" + quoted(name) + ",\"text\":"
                + quoted(error.getMessage() == null ? "" : error.getMessage()) + ",\"calls\":" + calls + "}";
    }

    private String callsOf(StackTraceElement[] frames) {
        // Not told by their loader: from Java 22 on, the launcher's own finds the student's classes first.
        return Stream.of(frames).filter(frame -> frame.getModuleName() == null && frame.getFileName() != null)
                .filter(frame -> !frame.getFileName().equals("Fillscope.java")).limit(8)
                .map(frame -> call(file.resolveSibling(frame.getFileName()), frame.getLineNumber()))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String call(Path source, long line) {
        return "{\"file\":" + quoted(source.toString()) + ",\"line\":" + line + "}";
    }

    private int currentLine() {
        String name = file.getFileName().toString();
        return StackWalker.getInstance().walk(frames -> frames.filter(frame -> name.equals(frame.getFileName()))
                .mapToInt(StackWalker.StackFrame::getLineNumber).findFirst().orElse(0));
    }

    private synchronized void paint(int y, int first, int last, int color, int line) {
        if (line != lineOfPaints || !paints.hasRemaining()) {
            sendPaints();
            lineOfPaints = line;
        }
        // By index, so that a stack overflow in between leaves no half of a paint.
        int at = paints.position();
        paints.putInt(at, y).putInt(at + 4, first).putInt(at + 8, last).putInt(at + 12, color).position(at + 16);
    }

    private void sendPaints() {
        if (paints.position() > 0) {
            write("{\"type\":\"paint\",\"line\":" + lineOfPaints + ",\"bytes\":" + paints.position() + "}", paints.position());
            paints.clear();
        }
    }

    private synchronized void send(String message) {
        sendPaints();
        if (canvas != null) {
            write("{\"type\":\"reads\",\"inside\":" + canvas.reads + ",\"outside\":" + canvas.readsOutside + "}", 0);
        }
        write(message, 0);
    }

    private void write(String message, int bytesOfPaints) {
        byte[] line = (System.getenv("FILLSCOPE_MARK") + message + "\n").getBytes(StandardCharsets.UTF_8);
        byte[] whole = Arrays.copyOf(line, line.length + bytesOfPaints);
        System.arraycopy(paints.array(), 0, whole, line.length, bytesOfPaints);
        try {
            output.write(whole);
        } catch (IOException fillscopeHasGone) {
            Runtime.getRuntime().halt(0);
        }
    }

    private int[] fetchPicture(int size) {
        send("{\"type\":\"read\"}");
        int[] pixels = new int[size];
        receive();
        try {
            for (int at = 0; at < size;) {
                int length = Integer.reverseBytes(input.readInt());
                Arrays.fill(pixels, at, at += length, Integer.reverseBytes(input.readInt()));
            }
        } catch (IOException fillscopeHasGone) {
            Runtime.getRuntime().halt(0);
        }
        return pixels;
    }

    private Map<?, ?> receive() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int next = input.read(); next != '\n'; next = input.read()) {
                if (next < 0) {
                    return null;
                }
                line.write(next);
            }
        } catch (IOException fillscopeHasGone) {
            return null;
        }
        return (Map<?, ?>) new JsonReader(line.toString(StandardCharsets.UTF_8)).value();
    }

    private static int number(Object json) {
        return ((Double) json).intValue();
    }

    private static String quoted(String text) {
        return text.chars().limit(400).mapToObj(c -> String.format("\\u%04x", c)).collect(Collectors.joining("", "\"", "\""));
    }
}
