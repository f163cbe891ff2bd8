<?php
/** A post's content with its styles, scripts and comment form, for the Frontis server alone. */

defined( 'ABSPATH' ) || exit;

the_post();
?>
<!doctype html>
<html <?php language_attributes(); ?>>
<head><?php wp_head(); ?></head>
<body <?php body_class(); ?>>
<?php wp_body_open(); ?>
<h1><?php the_title(); ?></h1>
<div class="entry-content"><?php the_content(); ?></div>
<?php
comment_form();
wp_footer();
?>
</body>
</html>
