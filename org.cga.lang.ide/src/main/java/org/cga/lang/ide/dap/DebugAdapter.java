package org.cga.lang.ide.dap;

import com.google.gson.ToNumberPolicy;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.cga.lang.ide.internal.rpc.Listeners;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.debug.Step;
import org.cga.runtime.debug.Trace;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.SourceSpan;
import org.cga.scene.debug.DebugSession;
import org.cga.scene.debug.Inspection;
import org.cga.scene.debug.Origins;
import org.cga.scene.debug.Reason;
import org.cga.scene.debug.Stop;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Serves one debugging session. All its state belongs to the thread of its queue. */
public final class DebugAdapter implements IDebugProtocolServer {
  private static final int THREAD = 1;
  private static final String ERRORS = "errors";
  private static final String WHY = "why ";

  private final RequestQueue queue = new RequestQueue();
  private final Breakpoints breakpoints = new Breakpoints();
  private final VariableHandles handles = new VariableHandles();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private IDebugProtocolClient client;
  private Positions positions = new Positions(1, 1, false);
  private Launch launch;
  private DebugSession session;
  private Origins origins;
  private boolean stopAtErrors = true;
  private boolean configured;

  private DebugAdapter() {}

  /** Speaks the protocol until the client disconnects or its input ends. */
  public static void serve(InputStream in, OutputStream out) throws InterruptedException {
    DebugAdapter adapter = new DebugAdapter();
    ExecutorService listener =
        Listeners.until("CGA debug adapter", () -> adapter.ended.complete(true));
    Launcher<IDebugProtocolClient> launcher =
        new DebugLauncher.Builder<IDebugProtocolClient>()
            .setLocalService(adapter)
            .setRemoteInterface(IDebugProtocolClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(listener)
            .wrapMessages(adapter.queue::wrap)
            .setExceptionHandler(Listeners::inWords)
            // The numbers of a launch stay as they were written, since they may be meant as text.
            .configureGson(
                gson -> gson.setObjectToNumberStrategy(ToNumberPolicy.LAZILY_PARSED_NUMBER))
            .create();
    adapter.client = launcher.getRemoteProxy();
    Future<Void> listening = launcher.startListening();
    listener.shutdown();
    adapter.ended.join();
    listening.cancel(false);
    adapter.queue.finish();
  }

  /** The result of the work, or a refusal with the message of its exception. */
  private static <T> CompletableFuture<T> answer(Callable<T> work) {
    try {
      return CompletableFuture.completedFuture(work.call());
    } catch (Exception thrown) {
      Throwable refusal = thrown instanceof ExecutionException ? thrown.getCause() : thrown;
      String message =
          refusal instanceof IOException failure
              ? IoProblems.describe(failure)
              : refusal instanceof CancellationException
                  ? "The launch was cancelled."
                  : String.valueOf(refusal.getMessage());
      ResponseError error = new ResponseError(ResponseErrorCode.RequestFailed, message, null);
      return CompletableFuture.failedFuture(new ResponseErrorException(error));
    }
  }

  @Override
  public CompletableFuture<Capabilities> initialize(InitializeRequestArguments arguments) {
    positions = Positions.of(arguments);
    ExceptionBreakpointsFilter errors = new ExceptionBreakpointsFilter();
    errors.setFilter(ERRORS);
    errors.setLabel("Run-time errors");
    errors.setDefault_(true);
    Capabilities capabilities = new Capabilities();
    capabilities.setSupportsConfigurationDoneRequest(true);
    capabilities.setSupportsConditionalBreakpoints(true);
    capabilities.setSupportsHitConditionalBreakpoints(true);
    capabilities.setSupportsEvaluateForHovers(true);
    capabilities.setSupportsStepBack(true);
    capabilities.setExceptionBreakpointFilters(new ExceptionBreakpointsFilter[] {errors});
    queue.afterResponse(client::initialized);
    return CompletableFuture.completedFuture(capabilities);
  }

  @Override
  public CompletableFuture<Void> launch(Map<String, Object> arguments) {
    return answer(
        () -> {
          Launch wanted = Launch.of(arguments);
          Queue<String> warnings = new ConcurrentLinkedQueue<>();
          Launch.Run run;
          try {
            run = queue.untilClientLeaves(() -> wanted.derive(warnings::add));
          } finally {
            warnings.forEach(warning -> output("stderr", warning, Optional.empty()));
          }
          launch = wanted;
          origins = run.origins();
          run.model()
              .trace()
              .flatMap(Trace::gap)
              .ifPresent(gap -> output("stderr", gap, Optional.empty()));
          List<Breakpoint> withdrawn = breakpoints.launch(run.files());
          queue.afterResponse(() -> withdrawn.forEach(this::announceChange));
          session =
              new DebugSession(
                  run.model(), line -> output("stdout", line.text(), Optional.of(line.span())));
          queue.afterResponse(this::startIfReady);
          return null;
        });
  }

  @Override
  public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments arguments) {
    configured = true;
    queue.afterResponse(this::startIfReady);
    return CompletableFuture.completedFuture(null);
  }

  /** Clients send the launch and the end of the configuration in either order. */
  private void startIfReady() {
    if (configured && session != null) {
      move(
          launch.debugs() && (launch.stopsOnEntry() || queue.isPauseWaiting())
              ? DebugSession::enter
              : DebugSession::resume);
    }
  }

  @Override
  public CompletableFuture<SetBreakpointsResponse> setBreakpoints(
      SetBreakpointsArguments arguments) {
    List<Breakpoint> receipts = breakpoints.set(arguments, positions);
    SetBreakpointsResponse response = new SetBreakpointsResponse();
    response.setBreakpoints(receipts.toArray(Breakpoint[]::new));
    return CompletableFuture.completedFuture(response);
  }

  @Override
  public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
      SetExceptionBreakpointsArguments arguments) {
    stopAtErrors = List.of(arguments.getFilters()).contains(ERRORS);
    return CompletableFuture.completedFuture(new SetExceptionBreakpointsResponse());
  }

  @Override
  public CompletableFuture<ContinueResponse> continue_(ContinueArguments arguments) {
    return moving(DebugSession::resume).thenApply(done -> new ContinueResponse());
  }

  @Override
  public CompletableFuture<Void> next(NextArguments arguments) {
    return moving(DebugSession::stepOver);
  }

  @Override
  public CompletableFuture<Void> stepIn(StepInArguments arguments) {
    return moving(DebugSession::stepInto);
  }

  @Override
  public CompletableFuture<Void> stepOut(StepOutArguments arguments) {
    return moving(DebugSession::stepOut);
  }

  @Override
  public CompletableFuture<Void> stepBack(StepBackArguments arguments) {
    return moving(DebugSession::stepBack);
  }

  @Override
  public CompletableFuture<Void> reverseContinue(ReverseContinueArguments arguments) {
    return moving(DebugSession::reverse);
  }

  /** Steps take no time, so all that can be paused is the launch, which then stops at its start. */
  @Override
  public CompletableFuture<Void> pause(PauseArguments arguments) {
    return answer(
        () -> {
          if (session == null || session.current().isEmpty()) {
            throw new IllegalStateException(
                "The rules are not running, so there is nothing to pause.");
          }
          return null;
        });
  }

  private CompletableFuture<Void> moving(Function<DebugSession, Optional<Stop>> motion) {
    return answer(
        () -> {
          requireStop();
          queue.afterResponse(() -> move(motion));
          return null;
        });
  }

  private Stop requireStop() {
    return Optional.ofNullable(session)
        .flatMap(DebugSession::current)
        .orElseThrow(() -> new IllegalStateException("The rules are not stopped at a step."));
  }

  private void move(Function<DebugSession, Optional<Stop>> motion) {
    handles.clear();
    session.setStopsAtFailure(stopAtErrors && launch.debugs());
    session.setStopPoints(launch.debugs() ? breakpoints.stopPoints() : List.of());
    motion.apply(session).ifPresentOrElse(this::announce, this::announceEnd);
  }

  private void announce(Stop stop) {
    StoppedEventArguments event = new StoppedEventArguments();
    event.setThreadId(THREAD);
    event.setReason(
        stop.reason() == Stop.Reason.FAILURE
            ? "exception"
            : stop.reason().name().toLowerCase(Locale.ROOT));
    if (!stop.message().isEmpty()) {
      event.setText(stop.message());
      output("stderr", stop.message(), Optional.of(stop.step().span()));
    }
    client.stopped(event);
  }

  private void announceChange(Breakpoint receipt) {
    BreakpointEventArguments event = new BreakpointEventArguments();
    event.setReason(BreakpointEventArgumentsReason.CHANGED);
    event.setBreakpoint(receipt);
    client.breakpoint(event);
  }

  private void announceEnd() {
    for (Diagnostic problem : session.model().diagnostics()) {
      output("stderr", problem.toString(), Optional.of(problem.span()));
    }
    ExitedEventArguments exit = new ExitedEventArguments();
    exit.setExitCode(session.model().failed() ? 1 : 0);
    client.exited(exit);
    client.terminated(new TerminatedEventArguments());
  }

  private void output(String category, String line, Optional<SourceSpan> place) {
    OutputEventArguments event = new OutputEventArguments();
    event.setCategory(category);
    event.setOutput(line + "\n");
    place.ifPresent(span -> positions.locate(event, span));
    client.output(event);
  }

  /** The initial shape is the one thread. */
  @Override
  public CompletableFuture<ThreadsResponse> threads() {
    org.eclipse.lsp4j.debug.Thread thread = new org.eclipse.lsp4j.debug.Thread();
    thread.setId(THREAD);
    thread.setName(session == null ? "rules" : session.model().initialShape().name());
    ThreadsResponse response = new ThreadsResponse();
    response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {thread});
    return CompletableFuture.completedFuture(response);
  }

  @Override
  public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments arguments) {
    return answer(
        () -> {
          List<Step> stack = requireStop().stack();
          int first = Objects.requireNonNullElse(arguments.getStartFrame(), 0);
          int levels = Objects.requireNonNullElse(arguments.getLevels(), 0);
          StackTraceResponse response = new StackTraceResponse();
          response.setTotalFrames(stack.size());
          response.setStackFrames(
              stack.stream()
                  .skip(first)
                  .limit(levels > 0 ? levels : stack.size())
                  .map(positions::frame)
                  .toArray(StackFrame[]::new));
          return response;
        });
  }

  @Override
  public CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
    return answer(
        () -> {
          ScopesResponse response = new ScopesResponse();
          Step step = stepOf(arguments.getFrameId());
          response.setScopes(
              handles.scopes(Inspection.of(step, origins), Reason.of(step, origins)));
          return response;
        });
  }

  @Override
  public CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
    return answer(
        () -> {
          VariablesResponse response = new VariablesResponse();
          response.setVariables(handles.childrenOf(arguments.getVariablesReference()));
          return response;
        });
  }

  @Override
  public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
    return answer(
        () -> {
          String expression = arguments.getExpression();
          Step step = stepOf(arguments.getFrameId());
          Variable result =
              expression.startsWith(WHY)
                  ? handles.variable(Reason.of(step, expression.substring(WHY.length()), origins))
                  : handles.variable(Inspection.of(expression, step.evaluate(expression)));
          EvaluateResponse response = new EvaluateResponse();
          response.setResult(result.getValue());
          response.setType(result.getType());
          response.setVariablesReference(result.getVariablesReference());
          return response;
        });
  }

  /** The step of a frame of the stack; with no frame, the current one. */
  private Step stepOf(Integer frame) {
    return requireStop().stack().stream()
        .filter(step -> frame == null || Positions.frameNumber(step) == frame)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("This frame belongs to an earlier stop."));
  }

  @Override
  public CompletableFuture<Void> disconnect(DisconnectArguments arguments) {
    queue.afterResponse(() -> ended.complete(true));
    return CompletableFuture.completedFuture(null);
  }
}
