import 'rich-doc-editor';
import '@hotwired/turbo';
