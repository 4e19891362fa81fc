<?php
// Copy the package's dist/ folder into the theme as rich-doc-editor/.
function rde_wrap( $html ) {
	wp_enqueue_script( 'rich-doc-editor', get_theme_file_uri( 'rich-doc-editor/rich-doc-editor.iife.js' ), [], '0.1.0', true );
	return preg_replace( '~<textarea.*</textarea>~s', '<rich-doc-editor toolbar="both">$0</rich-doc-editor>', $html );
}

// The comment form.
add_filter( 'comment_form_field_comment', 'rde_wrap' );

// The text of posts and pages, in place of the block editor and TinyMCE.
add_filter( 'the_editor', 'rde_wrap' );
add_filter( 'use_block_editor_for_post', '__return_false' );
add_filter( 'wp_editor_expand', '__return_false' );
add_filter( 'wp_editor_settings', fn( $settings ) => [ 'tinymce' => false, 'quicktags' => false, 'media_buttons' => false ] + $settings );
