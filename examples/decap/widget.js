/* global CMS, createClass, h */
const Control = createClass({
  // Decap passes the value back a moment after each edit, when the writer may have typed more.
  componentDidUpdate() {
    if (!this.editor.matches(':focus')) this.editor.value = this.props.value;
  },
  attach(editor) {
    this.editor = editor;
    if (editor) editor.value = this.props.value;
  },
  render() {
    const { forID, field, onChange, setActiveStyle, setInactiveStyle } = this.props;
    return h('rich-doc-editor', {
      id: forID,
      toolbar: 'both',
      'aria-label': field.get('label'),
      ref: this.attach,
      onInput: () => onChange(this.editor.value),
      onFocus: setActiveStyle,
      onBlur: setInactiveStyle,
    });
  },
});

CMS.registerWidget('markdown', Control, CMS.getWidget('markdown').preview);
