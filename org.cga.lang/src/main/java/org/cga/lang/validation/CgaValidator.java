package org.cga.lang.validation;

import java.lang.reflect.Method;
import java.util.List;
import org.cga.lang.model.ModelPackage;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.ComposedChecks;

/**
 * All checks of a rule file. Xtext's three kinds of check serve as follows.
 *
 * <ul>
 *   <li>{@code FAST}: what is wrong in the file itself.
 *   <li>{@code NORMAL}: what shows only when the file is put together with its imports.
 *   <li>{@code EXPENSIVE}: advice that needs a look at other files on disk. Only editors ask for
 *       it.
 * </ul>
 *
 * <p>Problems at one place keep the order of this list. Within a validator Xtext promises no order,
 * so checks that can mark the same place share a method.
 */
@ComposedChecks(
    validators = {
      TextValidator.class,
      DeclarationValidator.class,
      SpellingValidator.class,
      ImportValidator.class,
      AnnotationValidator.class,
      BodyValidator.class,
      ProgramValidator.class,
      AssetValidator.class,
      UsageValidator.class
    })
public class CgaValidator extends AbstractDeclarativeValidator {
  @Override
  protected List<EPackage> getEPackages() {
    return List.of(ModelPackage.eINSTANCE);
  }

  /**
   * A check of the program validates the imported files. Xtext allows that only if the checks that
   * are not asked for are not entered at all.
   */
  @Override
  protected MethodWrapper createMethodWrapper(AbstractDeclarativeValidator owner, Method method) {
    CheckType type = method.getAnnotation(Check.class).value();
    return new MethodWrapper(owner, method) {
      @Override
      public void invoke(State state) {
        if (state.checkMode.shouldCheck(type)) {
          super.invoke(state);
        }
      }
    };
  }
}
