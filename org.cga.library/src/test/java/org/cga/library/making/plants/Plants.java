package org.cga.library.making.plants;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cga.library.making.AssetFolder;
import org.cga.library.making.Model;
import org.cga.library.making.Vec;
import org.cga.library.making.plants.Habits.Rosette;

/** The forms that {@code species.csv} names, each as a model, a fan and a plain shape. */
public final class Plants {
  private static final String FOLDER = "Plants/Forms/";
  private static final String MATERIALS = "plants.mtl";

  /** A model with fewer faces serves as its own fan. */
  private static final int FEW_FACES = 50;

  /** A way to grow. Seen from above, it is widest at {@code crown} of its height; 0 if sparse. */
  private record Form(String name, double crown, Consumer<Plant> growth) {}

  private static final List<Form> FORMS =
      List.of(
          tree("Broad", new Crown(Tissue.DARK_LEAVES, 4, 18, 8, 0.4, 2.3), Tissue.BARK, 0.5),
          tree("Round", new Crown(Tissue.LEAVES, 4, 16, 6, 0.45, 1.8), Tissue.BARK, 0.32),
          tree("Oval", new Crown(Tissue.LEAVES, 4.5, 18, 5, 0.35, 1.6), Tissue.BARK, 0.28),
          tree("Airy", new Crown(Tissue.LIGHT_LEAVES, 4.5, 15, 5, 0.6, 1.5), Tissue.BARK, 0.25),
          tree(
              "Birch",
              new Crown(Tissue.LIGHT_LEAVES, 4, 16, 3.4, 0.4, 1.2),
              Tissue.WHITE_BARK,
              0.2),
          tree(
              "Silver",
              new Crown(Tissue.GREY_LEAVES, 5, 22, 5.5, 0.5, 1.8),
              Tissue.DEAD_WOOD,
              0.35),
          tree("Weeping", new Crown(Tissue.STRANDS, 2.8, 14, 6.5, 0.35, 1.9), Tissue.BARK, 0.45),
          tree("Umbrella", new Crown(Tissue.LIGHT_LEAVES, 5.4, 8, 6, 0.55, 1.1), Tissue.BARK, 0.3),
          tree("Small", new Crown(Tissue.DARK_LEAVES, 1.7, 7, 3, 0.45, 0.95), Tissue.BARK, 0.15),
          tree("Orange", new Crown(Tissue.ORANGES, 1.4, 6, 2.5, 0.45, 0.8), Tissue.BARK, 0.13),
          tree("Blossom", new Crown(Tissue.BLOSSOM, 1.8, 7, 3.3, 0.5, 1), Tissue.BARK, 0.14),
          tree("Pine", new Crown(Tissue.NEEDLES, 9, 20, 4.2, 0.35, 1.45), Tissue.RED_BARK, 0.3),
          tree("Cypress", new Crown(Tissue.SCALES, 0.4, 12, 2.2, 0.2, 1.25), Tissue.RED_BARK, 0.2),
          new Form("Spruce", 0.2, p -> Habits.conifer(p, Tissue.BOUGH, Tissue.BARK, 1.8, 4)),
          new Form("Larch", 0.25, p -> Habits.conifer(p, Tissue.LIGHT_BOUGH, Tissue.BARK, 3, 3.8)),
          new Form("Redwood", 0.35, p -> Habits.conifer(p, Tissue.BOUGH, Tissue.RED_BARK, 5, 2.4)),
          palm("Date_Palm", new Rosette(Tissue.FROND, 56, 4.2, 1.1, -20, 55), 10, 0.33),
          palm("Coconut_Palm", new Rosette(Tissue.FROND, 26, 4.8, 1.5, -10, 75), 14, 0.2),
          palm("Fan_Palm", new Rosette(Tissue.PALM_FAN, 48, 2.4, 1.9, -50, 25), 11, 0.28),
          new Form(
              "Banana",
              0.7,
              p ->
                  new Rosette(Tissue.BLADE, 14, 2.6, 0.8, 25, 80)
                      .onTrunk(p, Tissue.STEM, 2.4, 0.13)),
          new Form("Yucca", 0, Habits::yucca),
          shrub("Shrub", Tissue.LEAVES),
          shrub("Evergreen_Shrub", Tissue.SCALES),
          shrub("Grey_Shrub", Tissue.GREY_LEAVES),
          shrub("Pink_Shrub", Tissue.ROSES),
          shrub("Yellow_Shrub", Tissue.BROOM),
          herb("Fern", new Rosette(Tissue.FROND, 30, 1.3, 0.4, 35, 70)),
          herb("Leafy", new Rosette(Tissue.BLADE, 26, 1.1, 0.42, 35, 65)),
          herb("Swords", new Rosette(Tissue.SWORD, 26, 1, 0.12, 60, 10)),
          herb("Agave", new Rosette(Tissue.AGAVE, 44, 1, 0.22, 12, 8)),
          new Form("Saguaro", 0, Habits::saguaro),
          new Form("Prickly_Pear", 0, Habits::pricklyPear),
          new Form("Bamboo", 0.7, Habits::bamboo),
          new Form("Sunflower", 0, Habits::sunflower),
          new Form("Dead", 0, Habits::deadTree),
          new Form("Stump", 0, Habits::stump));

  private final AssetFolder assets;
  private final Map<String, BufferedImage> textures = new HashMap<>();
  private final StringBuilder materials = new StringBuilder();

  private Plants(AssetFolder assets) {
    this.assets = assets;
  }

  public static void make(AssetFolder assets) throws IOException {
    Plants plants = new Plants(assets);
    for (Tissue tissue : Tissue.values()) {
      plants.write(tissue);
    }
    for (Form form : FORMS) {
      plants.write(form);
    }
    assets.text(FOLDER + MATERIALS, plants.materials.toString());
  }

  private static Form tree(String name, Crown crown, Tissue bark, double trunkRadius) {
    double widest = crown.bottom() + (crown.top() - crown.bottom()) * crown.widest();
    return new Form(name, widest / crown.top(), plant -> crown.onTrunk(plant, bark, trunkRadius));
  }

  private static Form palm(String name, Rosette leaves, double height, double radius) {
    return new Form(name, 0.8, plant -> leaves.onTrunk(plant, Tissue.PALM_BARK, height, radius));
  }

  private static Form shrub(String name, Tissue leaves) {
    return new Form(name, 0.4, new Crown(leaves, 0, 2, 1.2, 0.35, 0.48)::onGround);
  }

  private static Form herb(String name, Rosette leaves) {
    return new Form(name, 0, plant -> leaves.at(plant, Vec.ZERO));
  }

  private void write(Tissue tissue) throws IOException {
    BufferedImage texture = tissue.paint();
    textures.put(tissue.material(), texture);
    textured(tissue.material(), texture);
    int rgb = tissue.color();
    String color =
        Model.numbers(2, (rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
    materials.append("newmtl plain_" + tissue.material() + "\nKd " + color + "\n\n");
  }

  private void textured(String material, BufferedImage texture) throws IOException {
    boolean isCutOut = texture.getColorModel().hasAlpha();
    String file = material + (isCutOut ? ".png" : ".jpg");
    assets.image(FOLDER + file, isCutOut ? CutOut.of(texture) : texture);
    materials.append("newmtl " + material + "\nKd 1 1 1\nmap_Kd " + file + "\n");
    materials.append(isCutOut ? "map_d " + file + "\n\n" : "\n");
  }

  private void write(Form form) throws IOException {
    Plant full = grown(form, false);
    double height = full.reach(Vec::y);
    double radius = full.reach(at -> Math.hypot(at.x(), at.z()));
    Model model = full.fitted(height, radius);
    model.write(assets, FOLDER + form.name + "_Model.obj", MATERIALS);
    if (form.name.equals("Orange")) {
      model.write(assets, "Plants/Orange_Tree/Orange_Tree_Model_0.obj", "../Forms/" + MATERIALS);
    }
    Model plain = grown(form, true).fitted(height, radius);
    plain.write(assets, FOLDER + form.name + "_Analytical.obj", MATERIALS);
    if (model.faces().size() < FEW_FACES) {
      model.write(assets, FOLDER + form.name + "_Fan.obj", MATERIALS);
      return;
    }
    Fan fan = new Fan(textures, height, radius);
    String material = form.name + "_Fan";
    textured(material, fan.picture(model));
    fan.planes(material, form.crown * height).write(assets, FOLDER + material + ".obj", MATERIALS);
  }

  private static Plant grown(Form form, boolean isPlain) {
    Plant plant = new Plant(new Model(), AssetFolder.chance(form.name), isPlain);
    form.growth.accept(plant);
    return plant;
  }
}
