title: truncens
author: the truncens contributors
copyright: ""
only_build_toc_files: true
execute: {execute_notebooks: "off"}
parse: {myst_enable_extensions: [dollarmath, deflist]}
bibtex_bibfiles: [references.bib, earlier_work.bib]
latex: {use_jupyterbook_latex: false}
launch_buttons: {colab_url: "", binderhub_url: ""}
sphinx:
  extra_extensions: [sphinx.ext.mathjax, sphinx-mathjax-offline, sphinx.ext.autodoc, sphinx.ext.napoleon]
  recursive_update: true
  config:
    # The pages of the API come from docstrings in numpy's style, which give their own types.
    add_module_names: false
    autodoc_member_order: bysource
    autodoc_typehints: none
    # The copy button takes a command without its prompt or its output.
    copybutton_prompt_is_regexp: true
    copybutton_prompt_text: '\$ |>>> |\.\.\. '
    copybutton_copy_empty_lines: false
    default_role: code
    napoleon_use_ivar: true
    napoleon_use_rtype: false
    toc_object_entries: false
    myst_heading_anchors: 2
    bibtex_default_style: unsrt
    html_context: {default_mode: auto}
    html_copy_source: false
    html_use_index: false
    html_show_copyright: false
    # MathJax's menu would load parts that the build removes.
    # _static/typeset.js does the typesetting.
    mathjax3_config: {options: {enableMenu: false}, startup: {typeset: false}}
    html_theme_options:
      navbar_persistent: []  # else there are two search boxes, and phones get no sidebar
      use_download_button: false
