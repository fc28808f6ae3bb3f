formats_dep = model_dep
