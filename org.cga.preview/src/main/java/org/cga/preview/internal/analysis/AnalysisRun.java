package org.cga.preview.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.widgets.Labels;
import org.cga.render.scene.Overlay;
import org.cga.scene.analysis.Analysis;
import org.cga.scene.analysis.Findings;
import org.cga.scene.analysis.Plan;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.live.SceneResult;
import org.eclipse.core.runtime.ILog;

/** One analysis of the scenarios that are shown, which runs off the UI thread. */
final class AnalysisRun implements Runnable, SceneMonitor {
  /** What was found in one scenario, ready to be drawn. */
  record Answer(SceneResult result, Findings findings, Overlay overlay) {}

  /** What is to be found, and in which. */
  record Question(Analysis analysis, List<SceneResult> results) {}

  private final Question question;
  private final Runnable changed;
  private volatile boolean isCancelled;
  private volatile int scenariosDone;
  private volatile int percent;

  // Used on the UI thread only.
  private List<Answer> answers = List.of();
  private String failure = "";

  /** {@code changed} is run on the UI thread, for progress and for the end. */
  AnalysisRun(Question question, Runnable changed) {
    this.question = question;
    this.changed = changed;
  }

  Question question() {
    return question;
  }

  /** Empty until it has ended well. */
  List<Answer> answers() {
    return answers;
  }

  boolean isUnderWay() {
    return !isCancelled && answers.isEmpty() && failure.isEmpty();
  }

  /** Why there are no answers. */
  String state() {
    if (isUnderWay()) {
      return "Analysing… " + percent + " %";
    }
    return isCancelled && failure.isEmpty() ? "Stopped." : failure;
  }

  void cancel() {
    isCancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return isCancelled;
  }

  @Override
  public synchronized void progress(int done, int total) {
    int now = (100 * scenariosDone + 100 * done / total) / question.results.size();
    if (now > percent) {
      percent = now;
      UiThread.later(changed);
    }
  }

  @Override
  public void run() {
    List<Answer> found = new ArrayList<>();
    try {
      for (SceneResult result : question.results) {
        Findings findings = question.analysis.of(Plan.of(result), this);
        found.add(new Answer(result, findings, overlayOf(findings)));
        scenariosDone = found.size();
      }
      end(found, "");
    } catch (CancellationException unwanted) {
      // Whoever cancelled it has told the views.
    } catch (IllegalArgumentException refused) {
      end(List.of(), Labels.sentence(refused.getMessage()));
    } catch (OutOfMemoryError exhausted) {
      end(List.of(), "The analysis does not fit into memory. Take larger cells or a smaller area.");
    } catch (RuntimeException fault) {
      ILog.of(AnalysisRun.class).error("An analysis failed", fault);
      end(List.of(), "Internal error, see the Error Log: " + fault);
    }
  }

  private void end(List<Answer> found, String why) {
    UiThread.later(
        () -> {
          if (!isCancelled) {
            answers = List.copyOf(found);
            failure = why;
            changed.run();
          }
        });
  }

  private static Overlay overlayOf(Findings findings) {
    Overlay.Builder overlay = new Overlay.Builder();
    findings.draw(overlay::addFace, overlay::addLine);
    return overlay.build(new Overlay.Legend(findings.caption(), findings.scale().legend()));
  }
}
