transition-job = the odds of clearance and interference in { $subject }
transition-job-laplace = the Laplace function
transition-job-batch = Of { $batch } joints, about { $loose } will have a clearance and { $tight } an interference.
