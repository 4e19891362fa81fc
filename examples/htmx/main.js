import 'rich-doc-editor';

// The same page works with both major versions.
if (location.search === '?2') await import('htmx2');
else await import('htmx.org');
