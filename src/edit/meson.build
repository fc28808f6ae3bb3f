edit_dep = model_dep
