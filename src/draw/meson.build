draw_dep = model_dep
