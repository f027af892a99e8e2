package org.cga.lang.info;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.model.ArrayExpr;
import org.cga.lang.model.Binary;
import org.cga.lang.model.BranchingExpr;
import org.cga.lang.model.Expr;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Index;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.LocalVariable;
import org.cga.lang.model.Member;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.NumberLiteral;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.model.ValueBranch;
import org.cga.lang.model.Variable;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.Binding;
import org.cga.lang.types.TypeChecker;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.info.AssetReference.Condition;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Finds the files that a rule file may name. Each path argument of a built-in is traced back
 * through constants, functions, branches and the file's own calls; what cannot be known becomes a
 * star.
 */
public final class AssetPaths {
  private static final String UNKNOWN = "*";
  private static final Set<Text> ANYTHING = Set.of(new Text(UNKNOWN));
  private static final int MOST_ALTERNATIVES = 400;
  private static final int MOST_STEPS = 20_000;
  private static final Pattern LOOKS_LIKE_FILE =
      Pattern.compile("[^*?\"<>|;\\n]*[^./\\\\*?\"<>|;\\n]\\.[A-Za-z][A-Za-z0-9]{1,5}");

  /** What an expression gives if some answers of {@code fileExists} hold. */
  private record Text(String value, Set<Condition> conditions) {
    Text(String value) {
      this(value, Set.of());
    }

    Text with(String newValue, Collection<Condition> more) {
      Set<Condition> all = new HashSet<>(conditions);
      all.addAll(more);
      return new Text(newValue, all);
    }
  }

  private final RuleUnit unit;
  private final FileGuards guards = new FileGuards(AssetPaths::binding);
  private final Map<Member, List<Invocation>> calls = new HashMap<>();
  private final Set<EObject> tracing = new HashSet<>();
  private final Map<EObject, Set<Text>> traced = new HashMap<>();
  private final List<AssetReference> found;
  private int steps;

  private AssetPaths(RuleUnit unit) {
    this(unit, List.of());
  }

  /** It also follows the calls that the other files make. */
  private AssetPaths(RuleUnit unit, List<AssetPaths> others) {
    this.unit = unit;
    for (AssetPaths other : others) {
      other.calls.forEach((callee, made) -> made.forEach(call -> noteCall(callee, call)));
    }
    found = collect();
  }

  /** Those of each file of a program, and those that come of what one file passes to another. */
  static List<AssetReference> ofProgram(Collection<RuleUnit> units) {
    List<AssetPaths> files =
        units.stream().map(unit -> unit.derived(AssetPaths.class, AssetPaths::new)).toList();
    List<AssetReference> all = new ArrayList<>();
    for (AssetPaths file : files) {
      Set<AssetReference> own = new LinkedHashSet<>(file.found);
      List<AssetPaths> others = files.stream().filter(other -> !other.equals(file)).toList();
      if (others.stream().anyMatch(other -> other.passesTo(file.unit))) {
        new AssetPaths(file.unit, others)
            .found.stream()
                .filter(it -> !file.found.contains(it))
                .map(AssetPaths::ifThere)
                .forEach(own::add);
      }
      all.addAll(own);
    }
    return all;
  }

  /** A rule may test what it is passed before it makes a path of it. */
  private static AssetReference ifThere(AssetReference reference) {
    return reference.kind() == AssetReference.Kind.FILE
        ? new AssetReference(AssetReference.Kind.OPTIONAL_FILE, reference.path(), reference.span())
        : reference;
  }

  private boolean passesTo(RuleUnit other) {
    return calls.keySet().stream()
        .anyMatch(callee -> !callee.getParameters().isEmpty() && RuleUnit.of(callee).equals(other));
  }

  public static List<AssetReference> of(RuleUnit unit) {
    return unit.derived(AssetPaths.class, AssetPaths::new).found;
  }

  private List<AssetReference> collect() {
    List<EObject> parts = unit.parts();
    List<Invocation> invocations = EcoreUtil2.typeSelect(parts, Invocation.class);
    for (Invocation call : invocations) {
      Binding binding = binding(call);
      if (binding instanceof Binding.ToRule rule) {
        rule.declaration().ifPresent(member -> noteCall(member, call));
      } else if (binding instanceof Binding.ToFunction function) {
        noteCall(function.declaration(), call);
      }
    }
    Set<AssetReference> references = new LinkedHashSet<>();
    for (Invocation call : invocations) {
      if (binding(call) instanceof Binding.ToBuiltin builtin) {
        addArguments(call, builtin.signature(), references);
      }
    }
    Map<String, List<AssetReference>> named =
        references.stream().collect(Collectors.groupingBy(AssetReference::path));
    for (StringLiteral text : EcoreUtil2.typeSelect(parts, StringLiteral.class)) {
      String path = text.getValue();
      if (LOOKS_LIKE_FILE.matcher(path).matches()) {
        Set<Condition> conditions = Set.copyOf(guards.conditionsOf(text, path));
        if (named.getOrDefault(path, List.of()).stream()
            .noneMatch(earlier -> conditions.containsAll(earlier.conditions()))) {
          references.add(
              new AssetReference(AssetReference.Kind.OPTIONAL_FILE, path, span(text), conditions));
        }
      }
    }
    return List.copyOf(references);
  }

  private void noteCall(Member callee, Invocation call) {
    calls.computeIfAbsent(callee, any -> new ArrayList<>()).add(call);
  }

  private void addArguments(Invocation call, Signature signature, Set<AssetReference> references) {
    for (int index = 0; index < call.getArguments().size(); index++) {
      if (signature.parameters().get(index).kind() instanceof Parameter.FilePath file) {
        Expr argument = call.getArguments().get(index);
        steps = 0;
        for (Text text : union(List.of(argument), Map.of())) {
          String path = text.value;
          if (!path.isEmpty() && !path.equals(UNKNOWN) && !path.startsWith("builtin:")) {
            boolean isComputed =
                path.contains(UNKNOWN) && file.use() != AssetReference.Kind.PATTERN;
            references.add(
                new AssetReference(
                    isComputed ? AssetReference.Kind.COMPUTED_PATH : file.use(),
                    path,
                    span(argument),
                    text.conditions));
          }
        }
      }
    }
  }

  /** The texts that an expression may give, where some parameters are known to have these. */
  private Set<Text> texts(Expr written, Map<Variable, Set<Text>> known) {
    Expr expression = Nodes.withoutParentheses(written);
    if (++steps > MOST_STEPS) {
      return ANYTHING;
    } else if (expression instanceof StringLiteral text) {
      return Set.of(new Text(text.getValue()));
    } else if (expression instanceof NumberLiteral number) {
      return Set.of(new Text(Value.of(number.getValue()).text()));
    } else if (expression instanceof Binary sum && sum.getOperator().equals("+")) {
      return joined(texts(sum.getLeft(), known), texts(sum.getRight(), known));
    } else if (expression instanceof BranchingExpr branching) {
      return union(
          Stream.concat(
                  branching.getBranches().stream().map(ValueBranch::getValue),
                  Stream.of(branching.getOtherwise()))
              .toList(),
          known);
    } else if (expression instanceof Index index) {
      return texts(index.getArray(), known);
    } else if (expression instanceof ArrayExpr array) {
      return union(
          array.getRows().stream().flatMap(row -> row.getItems().stream()).toList(), known);
    }
    return expression instanceof NameExpr name ? named(name, known) : ANYTHING;
  }

  private Set<Text> named(NameExpr use, Map<Variable, Set<Text>> known) {
    Binding binding = binding(use);
    if (binding instanceof Binding.ToVariable bound) {
      Variable variable = bound.variable();
      if (known.containsKey(variable)) {
        return known.get(variable);
      }
      return variable instanceof LocalVariable local
          ? texts(local.getValue(), known)
          : remembered(variable, () -> passedTo(variable));
    }
    if (!(binding instanceof Binding.ToFunction function)) {
      return ANYTHING;
    }
    Set<Text> all = new LinkedHashSet<>();
    for (Member member :
        function.place().unit().symbols().inAllStyles(MemberKey.of(function.declaration()))) {
      Map<Variable, Set<Text>> arguments = new HashMap<>();
      for (int index = 0; index < use.getArguments().size(); index++) {
        arguments.put(
            member.getParameters().get(index), texts(use.getArguments().get(index), known));
      }
      Supplier<Set<Text>> trace = () -> texts(((FunctionDefinition) member).getBody(), arguments);
      Set<Text> values = arguments.isEmpty() ? remembered(member, trace) : once(member, trace);
      all.addAll(values);
      boolean isAttribute = "attr".equals(((FunctionDefinition) member).getKeyword());
      if (isAttribute && values.stream().noneMatch(text -> isPath(text.value))) {
        all.addAll(ANYTHING);
      }
    }
    return all;
  }

  /** An attribute that holds no path, but a part of a file's name, is there to be given others. */
  private static boolean isPath(String text) {
    return text.contains("/") || LOOKS_LIKE_FILE.matcher(text).matches();
  }

  private Set<Text> passedTo(Variable parameter) {
    if (!(parameter.eContainer() instanceof Member member) || !calls.containsKey(member)) {
      return ANYTHING;
    }
    int position = member.getParameters().indexOf(parameter);
    return union(
        calls.get(member).stream().map(call -> call.getArguments().get(position)).toList(),
        Map.of());
  }

  private Set<Text> remembered(EObject declaration, Supplier<Set<Text>> trace) {
    Set<Text> texts =
        traced.containsKey(declaration) ? traced.get(declaration) : once(declaration, trace);
    if (!tracing.contains(declaration) && steps <= MOST_STEPS) {
      traced.put(declaration, texts);
    }
    return texts;
  }

  /** Cuts recursion short. */
  private Set<Text> once(EObject declaration, Supplier<Set<Text>> trace) {
    if (!tracing.add(declaration)) {
      return ANYTHING;
    }
    Set<Text> texts = trace.get();
    tracing.remove(declaration);
    return texts;
  }

  private Set<Text> union(List<Expr> alternatives, Map<Variable, Set<Text>> known) {
    Set<Text> all = new LinkedHashSet<>();
    for (Expr alternative : alternatives) {
      for (Text text : texts(alternative, known)) {
        all.add(text.with(text.value, guards.conditionsOf(alternative, text.value)));
      }
    }
    return all;
  }

  private static Set<Text> joined(Set<Text> heads, Set<Text> tails) {
    if (heads.size() * tails.size() > MOST_ALTERNATIVES
        && Math.min(heads.size(), tails.size()) > 1) {
      return heads.size() > tails.size() ? joined(ANYTHING, tails) : joined(heads, ANYTHING);
    }
    Set<Text> all = new LinkedHashSet<>();
    for (Text head : heads) {
      for (Text tail : tails) {
        boolean isSum = isNumeric(head.value) && isNumeric(tail.value);
        String value = isSum ? UNKNOWN : (head.value + tail.value).replace("**", UNKNOWN);
        all.add(head.with(value, tail.conditions));
      }
    }
    return all;
  }

  /** Two numbers may be added, not joined. */
  private static boolean isNumeric(String text) {
    return !text.isEmpty()
        && text.chars().allMatch(c -> c == '.' || c == '*' || Character.isDigit(c));
  }

  /** Null for a name in an annotation. */
  private static Binding binding(Invocation call) {
    return TypeChecker.of(RuleUnit.of(call))
        .around(call)
        .flatMap(checked -> checked.bindingOf(call))
        .orElse(null);
  }

  private SourceSpan span(Expr expression) {
    return unit.source().locate(Nodes.span(expression));
  }
}
