<h1>Page</h1>
