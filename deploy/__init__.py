"""Ways to run Airflow with the DAGs. They belong to the checkout, not to the wheel."""
