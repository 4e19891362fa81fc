import 'rich-doc-editor';
import Alpine from 'alpinejs';

Alpine.start();
